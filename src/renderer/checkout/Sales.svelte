<script lang="ts">
  import { ReceiptText } from '@lucide/svelte'
  import { formatInstant } from '../../shared/dates.ts'
  import { query } from '../station/query.svelte.ts'
  import { money, t } from '../station/station.svelte.ts'
  import Entry from '../ui/Entry.svelte'
  import List from '../ui/List.svelte'
  import Split from '../ui/Split.svelte'
  import Receipt from './Receipt.svelte'

  const sales = query('sales.recent', () => ({}))
  let shownId = $derived(sales.value?.[0]?.id)
</script>

<Split>
  <List
    label={t('checkout.sales')}
    items={sales.value}
    empty={{ icon: ReceiptText, title: t('checkout.noSales'), hint: t('checkout.noSalesHint') }}
  >
    {#snippet entry({ id, receiptNumber, at, total })}
      <Entry
        title={t('checkout.receipt', { number: receiptNumber })}
        details={[formatInstant(at)]}
        current={id === shownId}
        onclick={() => (shownId = id)}
      >
        <strong class="figure">{money(total)}</strong>
      </Entry>
    {/snippet}
  </List>
  {#if shownId}<Receipt id={shownId} />{/if}
</Split>
