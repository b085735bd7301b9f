<!-- @component Two columns that fill the desk: as a rule, a list and what is picked from it. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements'

  const { children, ...attributes }: HTMLAttributes<HTMLDivElement> = $props()
</script>

<div {...attributes}>{@render children?.()}</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / 6fr 5fr;
    gap: var(--space-4);
    min-height: 0;
  }

  div > :global(:only-child) {
    grid-column: 1 / -1;
  }
</style>
