<script lang="ts">
  import { COUNTRIES, type CountryCode } from '../../../shared/country.ts'
  import { formatMoney, type Money } from '../../../shared/money.ts'
  import { t } from '../../station/station.svelte.ts'
  import { tradingHours } from './hours.ts'

  const { byHour, country }: { byHour: readonly Money[]; country: CountryCode } = $props()

  const { locale, decimals } = $derived(COUNTRIES[country])
  const brief = $derived(
    new Intl.NumberFormat(locale, {
      notation: 'compact',
      maximumFractionDigits: 0,
      maximumSignificantDigits: 2,
      roundingPriority: 'morePrecision'
    })
  )
  const most = $derived(Math.max(...byHour, 1))
  const hours = $derived(tradingHours(byHour))
</script>

{#if hours.length > 0}
  <h2>{t('shift.byHour')}</h2>
  <ol>
    {#each hours as hour (hour)}
      {@const amount = byHour[hour] ?? 0}
      <li title={formatMoney(amount, country)}>
        <span class="figure" aria-hidden="true">
          {amount ? brief.format(amount / 10 ** decimals) : ''}
        </span>
        <span class="bar" style:height="{(Math.max(amount, 0) / most) * 6}rem"></span>
        <span class="hour soft">{hour}{hours.length > 16 ? '' : ':00'}</span>
        <span class="visually-hidden">{formatMoney(amount, country)}</span>
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    display: flex;
    flex: none;
    align-items: end;
    margin-bottom: var(--space-3);
    font-size: var(--text-xs);
    text-align: center;
  }

  li {
    position: relative;
    display: grid;
    flex: 1;
  }

  .bar {
    margin-inline: 15%;
    border-radius: 0.25rem 0.25rem 0 0;
    background: var(--accent);
  }

  .hour {
    padding-top: var(--space-1);
    border-top: 1px solid var(--edge);
  }
</style>
