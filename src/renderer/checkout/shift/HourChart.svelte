<script lang="ts">
  import { COUNTRIES, type CountryCode } from '../../../shared/country.ts'
  import { formatMoney, type Money } from '../../../shared/money.ts'
  import { t } from '../../station/station.svelte.ts'

  const { byHour, country }: { byHour: readonly Money[]; country: CountryCode } = $props()

  const { locale, decimals } = $derived(COUNTRIES[country])
  const brief = $derived(
    new Intl.NumberFormat(locale, { notation: 'compact', maximumFractionDigits: 0 })
  )
  const most = $derived(Math.max(...byHour, 1))
  /** From the first hour with takings to the last, and always a working day's worth. */
  const hours = $derived(
    [...byHour.entries()].slice(
      Math.min(byHour.findIndex(Boolean), 8),
      Math.max(byHour.findLastIndex(Boolean), 18) + 1
    )
  )
</script>

{#if byHour.some(Boolean)}
  <h2>{t('shift.byHour')}</h2>
  <ol>
    {#each hours as [hour, amount] (hour)}
      <li title={formatMoney(amount, country)}>
        <span class="figure" aria-hidden="true">
          {amount ? brief.format(amount / 10 ** decimals) : ''}
        </span>
        <span class="bar" style:height="{(Math.max(amount, 0) / most) * 6}rem"></span>
        <span class="hour soft">{hour}h</span>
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
