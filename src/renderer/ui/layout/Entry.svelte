<!-- @component One record in a list. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { reveal } from '../controls/arrows.ts'
  import { keepFocus } from '../controls/shortcuts.ts'
  import { home } from '../focus.ts'

  interface Props {
    title: string
    details: readonly string[]
    current?: boolean
    /** The focus starts here. */
    first?: boolean
    onclick: () => unknown
    children?: Snippet
  }

  const { title, details, current, first, onclick, children }: Props = $props()
</script>

<li {@attach current && reveal}>
  <button
    class="row"
    aria-current={current}
    onmousedown={keepFocus}
    {onclick}
    {@attach first && home}
  >
    <span class="grow">
      <strong>{title}</strong>
      {#each details as detail, i (i)}<span class="detail small soft">{detail}</span>{/each}
    </span>
    {@render children?.()}
  </button>
</li>

<style>
  .row {
    width: 100%;
    min-height: var(--target);
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
    outline-offset: -3px;
    text-align: start;
    overflow-wrap: anywhere;
  }

  button:hover {
    background: var(--sunken);
  }

  .row[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 4px 0 var(--accent);
  }

  .detail {
    display: block;
    font-variant-numeric: tabular-nums;
  }
</style>
