<script lang="ts">
  import { formatInstant } from '../../shared/dates.ts'
  import { query } from '../station/query.svelte.ts'
  import { money, station, t } from '../station/station.svelte.ts'
  import { cardText, priceText, quantityText } from './wording.ts'

  const { id }: { id: string } = $props()
  const sale = query('sales.get', () => ({ id }))
</script>

{#snippet pair(label: string, figure: string)}
  <p class="row"><span class="grow">{label}</span><span class="figure">{figure}</span></p>
{/snippet}

{#if sale.value}
  {@const { receiptNumber, at, lines, total, tenders, change } = sale.value}
  <article
    class="panel padded scrolls stack"
    aria-label={t('checkout.receipt', { number: receiptNumber })}
  >
    <h2>{station.settings.businessName}</h2>
    {@render pair(t('checkout.receipt', { number: receiptNumber }), formatInstant(at))}
    {#each lines as line (line.id)}
      <div>
        {@render pair(line.name, money(line.total))}
        <p class="small soft">{quantityText(line)} × {priceText(line)}</p>
      </div>
    {/each}
    <strong>{@render pair(t('checkout.total'), money(total))}</strong>
    {#each tenders as { kind, card, amount }, i (i)}
      {@render pair(card ? cardText(card) : t(`checkout.${kind}`), money(amount))}
    {/each}
    {#if change > 0}{@render pair(t('checkout.change'), money(change))}{/if}
    <p class="small soft">{t('checkout.notFiscal')}</p>
  </article>
{/if}
