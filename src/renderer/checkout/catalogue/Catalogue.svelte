<script lang="ts">
  import { Package, Plus } from '@lucide/svelte'
  import { readItemCode } from '../../../core/codes/item-code.ts'
  import { gtin } from '../../../core/index.ts'
  import { LIMITS } from '../../../shared/limits.ts'
  import { query } from '../../station/query.svelte.ts'
  import { takeReadings } from '../../station/readings.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Badge from '../../ui/Badge.svelte'
  import Button from '../../ui/Button.svelte'
  import Finder from '../../ui/Finder.svelte'
  import SearchVerdict from '../../ui/SearchVerdict.svelte'
  import Split from '../../ui/Split.svelte'
  import { codesOf, priceOf } from '../wording.ts'
  import ProductDialog from './ProductDialog.svelte'
  import ProductPanel from './ProductPanel.svelte'

  let search = $state('')
  let pickedId = $state<string>()
  let isAdding = $state(false)
  const products = query('products.search', () => ({ query: search, withArchived: true }))
  const current = $derived(products.value?.find(({ id }) => id === pickedId) ?? products.value?.[0])
  const unlistedBarcode = $derived(!current && gtin.isValid(search) ? search : undefined)

  function scanned({ frame, text }: { frame: string; text: string }): void {
    const code = readItemCode(frame)
    search =
      (code.kind === 'barcode' ? code.gtins[0] : undefined) ??
      text.replace(/\p{Cc}/gu, ' ').slice(0, LIMITS.name)
  }
</script>

<Split {@attach takeReadings({ code: scanned })}>
  <Finder
    label={t('checkout.catalogue')}
    searchLabel={t('items.search')}
    items={products.value}
    empty={{ icon: Package, title: t('items.none'), hint: t('items.noneHint') }}
    titleOf={({ name }) => name}
    detailsOf={(product) => [codesOf(product)]}
    bind:search
    bind:currentId={() => current?.id, (id) => (pickedId = id)}
  >
    <SearchVerdict text={search} schemeOf={() => gtin} />
    {#snippet action()}
      <Button kind="primary" icon={Plus} shortcut="F2" onclick={() => (isAdding = true)}>
        {t('items.add')}
      </Button>
    {/snippet}
    {#snippet aside(product)}
      {#if product.isArchived}<Badge tone="info" text={t('common.archived')} />{/if}
      <strong class="figure">{priceOf(product)}</strong>
    {/snippet}
  </Finder>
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
