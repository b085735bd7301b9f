<script lang="ts">
  import { ReceiptText } from '@lucide/svelte'
  import { onDestroy } from 'svelte'
  import { formatInstant } from '../../../shared/dates.ts'
  import { formatMoney } from '../../../shared/money.ts'
  import { link } from '../../station/link.svelte.ts'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Badge from '../../ui/feedback/Badge.svelte'
  import Finder from '../../ui/layout/Finder.svelte'
  import Split from '../../ui/layout/Split.svelte'
  import Receipt from './Receipt.svelte'

  let { search = $bindable(), onreturned }: { search: string; onreturned: () => void } = $props()
  const sales = query('sales.search', () => ({ query: search }))
  /** The first, unless another has been picked from this search. Another lane's sale does not move it. */
  let picked = $derived({ search, changes: link.changes, id: '' })
  const currentId = $derived(
    (sales.value?.find(({ id }) => id === picked.id) ?? sales.value?.[0])?.id
  )

  onDestroy(() => (search = ''))

  function showNewest(): void {
    search = ''
    onreturned()
  }
</script>

<Split>
  <Finder
    label={t('checkout.sales')}
    searchLabel={t('sales.search')}
    items={sales.value}
    empty={{ icon: ReceiptText, title: t('checkout.noSales'), hint: t('checkout.noSalesHint') }}
    titleOf={({ receiptNumber }) => t('checkout.receipt', { number: receiptNumber })}
    detailsOf={({ at }) => [formatInstant(at)]}
    bind:search
    bind:currentId={() => currentId, (id = '') => (picked = { ...picked, id })}
  >
    {#snippet aside({ total, country, kind, cancelledBy })}
      {#if cancelledBy}<Badge tone="bad" text={t('sales.wasCancelled')} />{/if}
      {#if kind !== 'sale'}<Badge tone="warn" text={t(`sales.${kind}`)} />{/if}
      {#if total !== null}<strong class="figure">{formatMoney(total, country)}</strong>{/if}
    {/snippet}
  </Finder>
  {#if currentId}<Receipt id={currentId} onreturned={showNewest} />{/if}
</Split>
