<!-- @component A panel of records, or what to do about there being none. -->
<script lang="ts" generics="Item extends { id: string }">
  import { SearchX, type LucideIcon } from '@lucide/svelte'
  import type { Snippet } from 'svelte'
  import { t } from '../../station/station.svelte.ts'
  import EmptyState from '../feedback/EmptyState.svelte'
  import ScrollPanel from './ScrollPanel.svelte'

  interface Props {
    label: string
    /** Nothing while they are being fetched. */
    items: readonly Item[] | undefined
    isFiltered?: boolean
    empty: { icon: LucideIcon; title: string; hint: string }
    entry: Snippet<[Item]>
  }

  const { label, items, isFiltered, empty, entry }: Props = $props()
</script>

<ScrollPanel {label}>
  {#if items?.length}
    <ul>
      {#each items as item (item.id)}{@render entry(item)}{/each}
    </ul>
  {:else if items && isFiltered}
    <EmptyState icon={SearchX} title={t('common.noMatch')} hint={t('common.noMatchHint')} />
  {:else if items}
    <EmptyState {...empty} />
  {/if}
</ScrollPanel>
