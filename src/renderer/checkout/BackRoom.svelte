<!-- @component The shop's work away from the till. -->
<script lang="ts">
  import { station, t } from '../station/station.svelte.ts'
  import Page from '../ui/layout/Page.svelte'
  import Labels from './labels/Labels.svelte'
  import Offers from './offers/Offers.svelte'
  import Reports from './reports/Reports.svelte'
  import Stock from './stock/Stock.svelte'

  const VIEWS = { stock: Stock, offers: Offers, labels: Labels, reports: Reports }
  type Tab = keyof typeof VIEWS

  const tabs = $derived(
    (Object.keys(VIEWS) as Tab[]).filter(
      (each) => each !== 'reports' || station.operator?.role === 'manager'
    )
  )
  let tab = $state<Tab>('stock')
  const View = $derived(VIEWS[tab])
</script>

<Page title={t('frame.backRoom')} {tabs} nameOf={(each) => t(`${each}.title`)} bind:tab>
  <View />
</Page>
