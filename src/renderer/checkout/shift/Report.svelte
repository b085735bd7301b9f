<script lang="ts">
  import { EyeOff } from '@lucide/svelte'
  import type { Period } from '../../../shared/checkout/calls/sales.ts'
  import {
    drawerFigures,
    exceptionFigures,
    takingsFigures,
    tenderFigures,
    type Figures
  } from '../../../shared/checkout/report-figures.ts'
  import { quantityText, tenderName } from '../../../shared/checkout/wording.ts'
  import { silenceText } from '../../../shared/lanes/wording.ts'
  import { formatMoney } from '../../../shared/money.ts'
  import { query } from '../../station/query.svelte.ts'
  import { t, voice, words } from '../../station/station.svelte.ts'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import BarChart from '../../ui/layout/BarChart.svelte'
  import Facts from '../../ui/layout/Facts.svelte'
  import ScrollPanel from '../../ui/layout/ScrollPanel.svelte'
  import Stats from '../../ui/layout/Stats.svelte'
  import { hourBars } from './hours.ts'

  const { period }: { period: Period } = $props()
  const found = query('reports.get', () => ({ period }))
</script>

<ScrollPanel label={t('shift.report')} padded>
  {#if found.value}
    {@const report = found.value}
    {@const { country, drawer } = report}
    {#snippet figures(title: string, all: Figures)}
      <div>
        <h2>{title}</h2>
        <Facts facts={all.map(([label, amount]) => [label, formatMoney(amount, country)])} />
      </div>
    {/snippet}
    {#each report.behind ?? [] as lane (lane.number)}<Notice
        tone="warn"
        title={silenceText(voice(), lane)}
      />{/each}
    {#if drawer && drawer.counted !== null}
      {@const difference = drawer.counted - drawer.expected}
      {@const amount = formatMoney(Math.abs(difference), country)}
      <Notice
        tone={difference === 0 ? 'good' : 'warn'}
        title={difference === 0
          ? t('shift.balances')
          : t(difference < 0 ? 'shift.short' : 'shift.over', { amount })}
      />
    {/if}
    {@const amiss = report.byTender.filter(({ amount, counted = amount }) => counted !== amount)}
    {#if amiss.length > 0}
      {@const names = amiss.map(({ kind }) => words(tenderName(kind))).join(', ')}
      <Notice tone="warn" title={t('shift.tendersDiffer', { names })} />
    {/if}
    <Stats
      stats={[
        [t('shift.net'), formatMoney(report.net, country)],
        [t('checkout.sales'), String(report.sales)],
        [t('shift.typos'), String(report.typos)]
      ]}
    />
    {#if hourBars(report.byHour).length > 0}
      <h2>{t('shift.byHour')}</h2>
      <BarChart bars={hourBars(report.byHour)} {country} />
    {/if}
    <div class="columns">
      {@render figures(t('shift.takingsTitle'), takingsFigures(voice(), report))}
      {@render figures(t('shift.byTender'), tenderFigures(voice(), report))}
      {#if drawer}{@render figures(t('shift.drawer'), drawerFigures(voice(), drawer))}{/if}
    </div>
    {#if exceptionFigures(voice(), report).length > 0}
      <div class="columns">
        {@render figures(t('office.exceptions'), exceptionFigures(voice(), report))}
      </div>
    {/if}
    {#if report.byItem.length > 0}
      <h2>{t('shift.byItem')}</h2>
      <table>
        <tbody>
          {#each report.byItem as { id, name, unit, quantity, total } (id)}
            <tr>
              <th scope="row">{name}</th>
              <td class="figure soft">{quantityText(quantity, unit, country)}</td>
              <td class="figure">{formatMoney(total, country)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  {:else if found.value === null}
    <EmptyState icon={EyeOff} title={t('shift.blind')} hint={t('refusal.countFirst')} />
  {/if}
</ScrollPanel>

<style>
  .columns {
    gap: var(--space-5);
    margin-bottom: var(--space-3);
    font-size: var(--text-s);
  }

  th {
    padding-left: 0;
  }
</style>
