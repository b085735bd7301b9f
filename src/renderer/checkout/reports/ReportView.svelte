<script lang="ts">
  import { ChartColumn } from '@lucide/svelte'
  import type { Days } from '../../../shared/checkout/calls/sales.ts'
  import {
    marginOf,
    marginShareOf,
    type SalesReport
  } from '../../../shared/checkout/sales-report.ts'
  import { COUNTRIES } from '../../../shared/country.ts'
  import { silenceText } from '../../../shared/lanes/wording.ts'
  import { formatMoney, type Money } from '../../../shared/money.ts'
  import { t, voice } from '../../station/station.svelte.ts'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import BarChart from '../../ui/layout/BarChart.svelte'
  import Stats from '../../ui/layout/Stats.svelte'
  import { hourBars } from '../shift/hours.ts'
  import { shareText } from '../wording.ts'
  import { dayBars } from './ranges.ts'
  import ReportTable from './ReportTable.svelte'

  const { report, days }: { report: SalesReport; days: Days } = $props()

  const { by, rows, total, sales, country } = $derived(report)
  const amount = (figure: Money): string => formatMoney(Math.round(figure), country)
  const uncosted = $derived(1 - total.costed / (total.takings - total.tax))
  const byHour = $derived(
    Array.from(
      { length: 24 },
      (_, hour) => rows.find(({ key }) => Number(key) === hour)?.takings ?? 0
    )
  )
  const bars = $derived(by === 'hour' ? hourBars(byHour) : by === 'day' ? dayBars(rows, days) : [])
</script>

{#each report.behind as lane (lane.number)}<Notice
    tone="warn"
    title={silenceText(voice(), lane)}
  />{/each}
{#if rows.length === 0}
  <EmptyState icon={ChartColumn} title={t('reports.none')} hint={t('reports.noneHint')} />
{:else}
  <Stats
    stats={[
      [t('shift.net'), amount(total.takings)],
      [t('checkout.sales'), sales.toLocaleString(COUNTRIES[country].locale)],
      [t('reports.average'), amount(total.takings / Math.max(sales, 1))],
      ...(total.costed > 0
        ? [
            [
              `${t('reports.margin')} · ${shareText(marginShareOf(total))}`,
              amount(marginOf(total))
            ] as const
          ]
        : [])
    ]}
  />
  {#if by !== 'tender' && uncosted >= 0.005}<p class="small soft">
      {t('reports.uncosted', { share: shareText(uncosted) })}
    </p>{/if}
  {#if bars.length > 1}<BarChart {bars} {country} />{/if}
  <ReportTable {report} />
{/if}
