<script lang="ts">
  import type { WorkedTable } from '../../shared/messages/calculation-wording.ts'

  const { title, rows, conclusion }: WorkedTable = $props()

  /** As many characters as fit across the smallest screen. A longer number goes on beneath. */
  const COLUMNS = 16
  const blocks = $derived(Math.ceil((rows[0]?.cells.length ?? 0) / COLUMNS))
</script>

<div>
  <h3>{title}</h3>
  {#each { length: blocks }, block (block)}
    <table aria-label={title}>
      <tbody>
        {#each rows as { heading, cells } (heading)}
          <tr>
            <th scope="row" class="small soft">{heading}</th>
            {#each cells.slice(block * COLUMNS, (block + 1) * COLUMNS) as cell, i (i)}
              <td>{cell}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/each}
  <p>{conclusion}</p>
</div>

<style>
  table {
    width: auto;
    margin-block: var(--space-2);
  }

  th {
    width: 8rem;
    padding: var(--space-1) var(--space-2);
  }

  td {
    width: 2.75rem;
    padding: var(--space-1) 0;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  tr:first-child {
    background: var(--sunken);
    font-weight: 650;
  }
</style>
