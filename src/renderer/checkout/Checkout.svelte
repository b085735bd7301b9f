<script lang="ts">
  import type { Takers } from '../station/readings.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Page from '../ui/Page.svelte'
  import Sales from './Sales.svelte'
  import Sell from './Sell.svelte'
  import { Till } from './till.svelte.ts'

  const TABS = ['sell', 'sales'] as const
  let tab = $state<(typeof TABS)[number]>('sell')

  const till = new Till()
  const loaded = till.load()

  async function atTill(act: () => unknown): Promise<void> {
    await loaded
    tab = 'sell'
    await act()
  }

  const takers: Takers = {
    code: ({ id, text }) => atTill(() => till.scan(id, text)),
    card: (swipe) =>
      atTill(() => {
        till.takeSwipe(swipe)
      }),
    'bad-swipe': (reading) => atTill(() => (till.news = { outcome: 'bad-swipe', reading }))
  }
</script>

<Page
  title={t('frame.checkout')}
  tabs={TABS}
  nameOf={(each) => t(`checkout.${each}`)}
  bind:tab
  {takers}
>
  {#if tab === 'sell'}<Sell {till} />{:else}<Sales />{/if}
</Page>
