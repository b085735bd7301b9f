<!-- @component A search box over a list. The arrows move through the list without leaving the box. -->
<script lang="ts" generics="Item extends { id: string }">
  import type { LucideIcon } from '@lucide/svelte'
  import type { Snippet } from 'svelte'
  import { arrowStep } from '../controls/arrows.ts'
  import SearchBox from '../fields/SearchBox.svelte'
  import Entry from './Entry.svelte'
  import List from './List.svelte'

  interface Props {
    label: string
    searchLabel: string
    search: string
    /** By something besides the search. */
    isFiltered?: boolean
    items: readonly Item[] | undefined
    currentId: string | undefined
    empty: { icon: LucideIcon; title: string; hint: string }
    titleOf: (item: Item) => string
    detailsOf: (item: Item) => readonly string[]
    /** On Enter or a tap. */
    onpick?: (item: Item) => unknown
    /** On Enter, in place of picking. */
    onenter?: () => unknown
    /** Between the box and the list. */
    children?: Snippet
    /** Beside the box. */
    action?: Snippet
    aside?: Snippet<[Item]>
  }

  let { search = $bindable(), currentId = $bindable(), ...finder }: Props = $props()
  const {
    label,
    searchLabel,
    items,
    empty,
    titleOf,
    detailsOf,
    onpick,
    onenter,
    children,
    action,
    aside
  } = $derived(finder)

  function pick(item: Item | undefined): void {
    currentId = item?.id
    if (item) onpick?.(item)
  }

  function onkeydown(event: KeyboardEvent): void {
    currentId = arrowStep(event, items ?? [], currentId)
    if (event.key !== 'Enter') return
    event.preventDefault()
    if (onenter) onenter()
    else pick(items?.find(({ id }) => id === currentId) ?? items?.[0])
  }
</script>

<div class="stack grow">
  <div class="search">
    <div class="grow"><SearchBox label={searchLabel} first {onkeydown} bind:value={search} /></div>
    {@render action?.()}
  </div>
  {@render children?.()}
  <List {label} {items} isFiltered={search !== '' || finder.isFiltered} {empty}>
    {#snippet entry(item)}
      <Entry
        title={titleOf(item)}
        details={detailsOf(item)}
        current={item.id === currentId}
        onclick={() => pick(item)}
      >
        {@render aside?.(item)}
      </Entry>
    {/snippet}
  </List>
</div>

<style>
  .search {
    display: flex;
    gap: var(--space-2);
  }
</style>
