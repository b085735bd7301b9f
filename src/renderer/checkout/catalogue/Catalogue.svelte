<script lang="ts">
  import { Plus } from '@lucide/svelte'
  import { gtin } from '../../../core/index.ts'
  import { query } from '../../station/query.svelte.ts'
  import { takeReadings } from '../../station/readings.svelte.ts'
  import { barcodeIn } from '../../station/scans.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import SearchVerdict from '../../ui/fields/SearchVerdict.svelte'
  import Split from '../../ui/layout/Split.svelte'
  import ProductDialog from './ProductDialog.svelte'
  import ProductFinder from './ProductFinder.svelte'
  import ProductPanel from './ProductPanel.svelte'

  let search = $state('')
  let pickedId = $state<string>()
  let isAdding = $state(false)
  const products = query('products.search', () => ({ query: search, withArchived: true }))
  const current = $derived(products.value?.find(({ id }) => id === pickedId) ?? products.value?.[0])
  const unlistedBarcode = $derived(!current && gtin.isValid(search) ? search : undefined)
</script>

<Split {@attach takeReadings({ code: (reading) => (search = barcodeIn(reading)) })}>
  <ProductFinder
    items={products.value}
    bind:search
    bind:currentId={() => current?.id, (id) => (pickedId = id)}
  >
    <SearchVerdict text={search} schemeOf={() => gtin} />
    {#snippet action()}
      <Button kind="primary" icon={Plus} shortcut="F2" onclick={() => (isAdding = true)}>
        {t('items.add')}
      </Button>
    {/snippet}
  </ProductFinder>
  {#if current}<ProductPanel product={current} />{/if}
</Split>

{#if isAdding}
  <ProductDialog
    barcode={unlistedBarcode}
    takesScans
    onsaved={({ id }) => ([pickedId, search] = [id, ''])}
    onclose={() => (isAdding = false)}
  />
{/if}
