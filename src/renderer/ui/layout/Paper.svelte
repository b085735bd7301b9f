<!-- @component A printout, as it looks on a till roll. -->
<script lang="ts">
  import type { Printout } from '../../../shared/printout.ts'
  import Barcode from './Barcode.svelte'
  import QrCode from './QrCode.svelte'

  const { printout }: { printout: Printout } = $props()
</script>

<div>
  {#each printout as block, i (i)}
    {#if block.kind === 'text'}
      <p class={block.style}>{block.text}</p>
    {:else if block.kind === 'pair'}
      <p class={['pair', { bold: block.bold }]}>
        <span>{block.label}</span> <span>{block.figure}</span>
      </p>
    {:else if block.kind === 'barcode'}
      <Barcode value={block.value} />
    {:else if block.kind === 'qr'}
      <QrCode code={block.value} label="QR" rems={block.value.length > 200 ? 13 : 9} />
    {:else}
      <hr />
    {/if}
  {/each}
</div>

<style>
  div {
    flex: none;
    width: 100%;
    max-width: 24rem;
    margin-inline: auto;
    padding: var(--space-4);
    border: 1px solid var(--line);
    background: var(--paper);
    color: var(--print);
    font-size: var(--text-s);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  @media print {
    div {
      padding: 0;
      border: 0;
    }
  }

  .pair {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
    font-variant-numeric: tabular-nums;
  }

  .pair :last-child {
    flex: none;
    max-width: 70%;
    text-align: end;
  }

  .centred,
  .heading,
  .huge {
    text-align: center;
  }

  .heading,
  .huge,
  .bold {
    font-size: var(--text-m);
    font-weight: 700;
  }

  .huge {
    font-size: var(--text-xxl);
  }

  hr {
    margin-block: var(--space-2);
    border: 0;
    border-top: 1px dashed var(--print);
  }
</style>
