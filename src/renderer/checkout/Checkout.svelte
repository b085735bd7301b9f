<script lang="ts">
  import type { Takers } from '../station/readings.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Page from '../ui/layout/Page.svelte'
  import Catalogue from './catalogue/Catalogue.svelte'
  import Sales from './sales/Sales.svelte'
  import CancelSale from './sell/CancelSale.svelte'
  import NoSale from './sell/NoSale.svelte'
  import Sell from './sell/Sell.svelte'
  import { Till } from './sell/till.svelte.ts'
  import Shift from './shift/Shift.svelte'

  const TABS = ['sell', 'sales', 'catalogue', 'shift'] as const
  let tab = $state<(typeof TABS)[number]>('sell')
  let receiptSought = $state('')

  const till = new Till((receiptNumber) => {
    receiptSought = String(receiptNumber)
    tab = 'sales'
  })
  const loaded = till.load()

  /** Whichever tab is in front, a scan that it has no use for goes into the basket. */
  async function atTill(act: () => unknown): Promise<void> {
    await loaded
    tab = 'sell'
    await act()
  }

  const takers: Takers = {
    code: (reading) => atTill(() => till.takeScan(reading)),
    card: (swipe) => atTill(() => till.takeSwipe(swipe)),
    'bad-swipe': (swipe) => atTill(() => till.takeSwipe(swipe))
  }
</script>

<Page
  title={t('frame.checkout')}
  tabs={TABS}
  nameOf={(each) => t(`checkout.${each}`)}
  bind:tab
  {takers}
>
  {#snippet actions()}
    {#if tab === 'sell' && till.isEmpty}<NoSale />{:else if tab === 'sell'}<CancelSale
        {till}
      />{/if}
  {/snippet}
  {#if tab === 'sell'}
    <Sell {till} />
  {:else if tab === 'sales'}
    <Sales onreturned={() => (till.news = undefined)} bind:search={receiptSought} />
  {:else if tab === 'catalogue'}
    <Catalogue />
  {:else}
    <Shift />
  {/if}
</Page>
