<script lang="ts">
  import {
    marginOf,
    marginShareOf,
    rowName,
    type SalesReport
  } from '../../../shared/checkout/sales-report.ts'
  import { quantityText } from '../../../shared/checkout/wording.ts'
  import { formatMoney } from '../../../shared/money.ts'
  import { t, voice } from '../../station/station.svelte.ts'
  import { shareText } from '../wording.ts'

  const { report }: { report: SalesReport } = $props()

  const { by, rows, total, country } = $derived(report)
  const most = $derived(Math.max(...rows.map(({ takings }) => takings), 1))
  const hasMargin = $derived(total.costed !== 0)
</script>

<table>
  <thead>
    <tr>
      <th>{t(`reports.${by}`)}</th>
      {#if by === 'item'}<th class="figure">{t('checkout.quantity')}</th>{/if}
      <th class="figure" colspan="2">{t('reports.takings')}</th>
      {#if hasMargin}<th class="figure">{t('reports.margin')}</th><th class="figure">%</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each rows as row (row.key)}
      <tr>
        <th scope="row">{rowName(voice(), by, row)}</th>
        {#if row.unit}<td class="figure soft">
            {quantityText(row.quantity ?? 0, row.unit, country)}
          </td>{/if}
        <td class="share">
          <span style:width="{(Math.max(row.takings, 0) / most) * 100}%"></span>
        </td>
        <td class="figure">{formatMoney(row.takings, country)}</td>
        {#if hasMargin}
          <td class="figure">{row.costed === 0 ? '' : formatMoney(marginOf(row), country)}</td>
          <td class="figure soft">{shareText(marginShareOf(row))}</td>
        {/if}
      </tr>
    {/each}
  </tbody>
</table>
{#if report.more > 0}<p class="small soft">{t('reports.more', { count: report.more })}</p>{/if}

<style>
  th:first-child {
    padding-left: 0;
    overflow-wrap: anywhere;
  }

  thead th {
    top: calc(-1 * var(--space-4));
  }

  .share {
    width: 28%;
  }

  span {
    display: block;
    height: 0.75rem;
    border-radius: 0.25rem;
    background: var(--accent);
  }
</style>
