<!-- @component The first rows of a file. -->
<script lang="ts">
  import type { Preview } from '../../shared/files/files.ts'
  import { t } from '../station/station.svelte.ts'

  const { preview }: { preview: Preview } = $props()
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the arrow keys scroll only what has the focus) -->
<div role="region" aria-label={t('files.preview')} tabindex="0">
  <table class="small">
    <thead>
      <tr>
        {#each preview.headers as header, place (place)}
          <th scope="col">{header || '—'}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.rows as cells, i (i)}
        <tr>
          {#each cells as cell, place (place)}<td>{cell}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    position: relative;
    flex: none;
    overflow-x: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  th {
    min-width: 10rem;
    background: var(--sunken);
  }

  td {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  tr:last-child td {
    border: 0;
  }
</style>
