<!-- @component All that the system's print dialog sees of the page. -->
<script lang="ts">
  import { forgetPrintout, printoutForDialog } from '../station/printing.svelte.ts'
  import Paper from '../ui/Paper.svelte'

  const printout = $derived(printoutForDialog())
</script>

<svelte:window onafterprint={forgetPrintout} />

{#if printout}<div class="print-area"><Paper {printout} /></div>{/if}

<style>
  div {
    display: none;
  }

  @media print {
    div {
      display: block;
      width: 72mm;
    }

    :global(html) {
      font-size: 12px !important;
      color-scheme: light;
    }

    :global(html body) {
      display: block;
      height: auto;
      overflow: visible;
      background: none;
    }

    :global(body > :not(.print-area)) {
      display: none !important;
    }
  }
</style>
