<!-- @component The items that could not go on a note, before a customer brings one to the till. -->
<script lang="ts">
  import { Layers, PackageCheck } from '@lucide/svelte'
  import type { Product } from '../../../../shared/checkout/product.ts'
  import { query } from '../../../station/query.svelte.ts'
  import { takeReadings } from '../../../station/readings.svelte.ts'
  import { barcodeIn } from '../../../station/scans.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Button from '../../../ui/controls/Button.svelte'
  import Badge from '../../../ui/feedback/Badge.svelte'
  import Finder from '../../../ui/layout/Finder.svelte'
  import RecordPanel from '../../../ui/layout/RecordPanel.svelte'
  import Split from '../../../ui/layout/Split.svelte'
  import ProductDialog from '../../catalogue/ProductDialog.svelte'
  import { codesOf } from '../../wording.ts'
  import AssignDialog from './AssignDialog.svelte'

  let search = $state('')
  let pickedId = $state<string>()
  let editing = $state.raw<Product>()
  let isAssigning = $state(false)
  const unready = query('fiscal.unready', () => ({ query: search }))
  const items = $derived(unready.value?.items)
  const current = $derived(items?.find(({ id }) => id === pickedId) ?? items?.[0])
</script>

<Split wide {@attach takeReadings({ code: (reading) => (search = barcodeIn(reading)) })}>
  <Finder
    label={t('fiscal.items')}
    searchLabel={t('checkout.findItem')}
    {items}
    empty={{
      icon: PackageCheck,
      title: t('fiscal.unready', { count: 0 }),
      hint: t('tax.allReadyHint')
    }}
    titleOf={({ name }) => name}
    detailsOf={(item) => [[item.category, codesOf(item)].filter(Boolean).join(' · ')]}
    onpick={(item) => (editing = item)}
    onenter={() => (editing = current)}
    bind:search
    bind:currentId={() => current?.id, (id) => (pickedId = id)}
  >
    {#snippet aside({ lack })}<Badge tone="warn" text={t(`tax.lacks-${lack}`)} />{/snippet}
  </Finder>
  <RecordPanel label={t('tax.manyAtOnce')}>
    <h2>
      {unready.value?.count
        ? t('fiscal.unready', { count: unready.value.count })
        : t('tax.manyAtOnce')}
    </h2>
    <p class="soft">{t('tax.manyHint')}</p>
    {#snippet actions()}
      <Button icon={Layers} shortcut="F4" onclick={() => (isAssigning = true)}>
        {t('tax.assign')}
      </Button>
    {/snippet}
  </RecordPanel>
</Split>

{#if editing}<ProductDialog
    product={editing}
    isForTaxes
    onclose={() => (editing = undefined)}
  />{/if}
{#if isAssigning}<AssignDialog onclose={() => (isAssigning = false)} />{/if}
