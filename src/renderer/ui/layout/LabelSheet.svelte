<!-- @component Labels of 70 × 37 mm, 24 to an A4 sheet, as the sticky kind are cut. -->
<script lang="ts">
  import type { Printout } from '../../../shared/printout.ts'
  import Paper from './Paper.svelte'

  const { labels }: { labels: readonly Printout[] } = $props()
</script>

<ul>
  {#each labels as printout, i (i)}<li><Paper {printout} /></li>{/each}
</ul>

<style>
  @page labels {
    size: A4;
    margin: 0;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(3, 70mm);
    page: labels;
  }

  li {
    display: grid;
    align-content: center;
    height: 37mm;
    padding: 0 5mm;
    overflow: hidden;
    break-inside: avoid;
    line-height: 1.1;
  }

  /* Two lines of a long name leave room for the price. */
  li :global(.heading) {
    max-height: 2.2em;
    overflow: hidden;
  }

  li :global(figure) {
    margin-block: 1mm 0;
  }

  li :global(svg) {
    height: 9mm;
  }
</style>
