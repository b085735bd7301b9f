<!-- @component Amounts side by side. Where there are many, only some are named. -->
<script lang="ts">
  import { COUNTRIES, type CountryCode } from '../../../shared/country.ts'
  import { formatMoney, type Money } from '../../../shared/money.ts'

  const {
    bars,
    country
  }: { bars: readonly { label: string; amount: Money }[]; country: CountryCode } = $props()

  const { locale, decimals } = $derived(COUNTRIES[country])
  const brief = $derived(
    new Intl.NumberFormat(locale, {
      notation: 'compact',
      maximumFractionDigits: 0,
      maximumSignificantDigits: 2,
      roundingPriority: 'morePrecision'
    })
  )
  const most = $derived(Math.max(...bars.map(({ amount }) => amount), 1))
  const namedEvery = $derived(Math.ceil(bars.length / 16))
</script>

<ol>
  {#each bars as { label, amount }, i (i)}
    {@const isFigured = namedEvery === 1 ? amount !== 0 : amount === most}
    <li title="{label}: {formatMoney(amount, country)}">
      <span class="figure" aria-hidden="true">
        {isFigured ? brief.format(amount / 10 ** decimals) : ''}
      </span>
      <span class="bar" style:height="{(Math.max(amount, 0) / most) * 6}rem"></span>
      <span class="name figure soft" aria-hidden="true">{i % namedEvery === 0 ? label : ''}</span>
      <span class="visually-hidden">{label}: {formatMoney(amount, country)}</span>
    </li>
  {/each}
</ol>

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

  .figure {
    display: flex;
    justify-content: center;
  }

  .name {
    height: 1.5rem;
    padding-top: var(--space-1);
    border-top: 1px solid var(--edge);
  }
</style>
