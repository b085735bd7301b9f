<!-- @component Two columns that fill the desk: as a rule, a list and what is picked from it. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements'

  /** `wide` gives the first column more, for a form. */
  const { wide, children, ...attributes }: HTMLAttributes<HTMLDivElement> & { wide?: boolean } =
    $props()
</script>

<div class={{ wide }} {...attributes}>{@render children?.()}</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / 6fr 5fr;
    gap: var(--space-4);
    min-height: 0;
  }

  .wide {
    grid-template-columns: 5fr 3fr;
  }

  /* An empty list takes the whole desk. A full one keeps its width while its record loads. */
  div > :global(:only-child:not(:has(li))) {
    grid-column: 1 / -1;
  }
</style>
