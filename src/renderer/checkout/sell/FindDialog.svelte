<script lang="ts">
  import type { Product } from '../../../shared/checkout/product.ts'
  import { LIMITS } from '../../../shared/limits.ts'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import ProductFinder from '../catalogue/ProductFinder.svelte'
  import type { Till } from './till.svelte.ts'

  const { till, onclose }: { till: Till; onclose: () => void } = $props()
  // svelte-ignore state_referenced_locally (it starts from what was in the scan box)
  let search = $state(till.sought.slice(0, LIMITS.name))
  const products = query('products.search', () => ({ query: search }))
  let currentId = $derived(products.value?.[0]?.id)

  function sell(product: Product | undefined): void {
    if (!product) return
    void till.add(product)
    onclose()
  }

  /** A quick Enter must get the item that was typed, and not one from the list before. */
  async function sellCurrent(): Promise<void> {
    sell((await products.latest())?.find(({ id }) => id === currentId))
  }
</script>

<Dialog title={t('checkout.findItem')} wide tall {onclose}>
  <ProductFinder
    items={products.value}
    onpick={sell}
    onenter={sellCurrent}
    bind:search
    bind:currentId
  />
</Dialog>
