<!-- @component What an item costs. Nothing that is scanned here is sold. -->
<script lang="ts">
  import type { Sighting } from '../../../shared/checkout/calls/catalogue.ts'
  import { PER_PRICE } from '../../../shared/checkout/product.ts'
  import type { Reading } from '../../../shared/devices/readings.ts'
  import { scale } from '../../../shared/money.ts'
  import { ask } from '../../station/link.svelte.ts'
  import { query } from '../../station/query.svelte.ts'
  import { barcodeIn } from '../../station/scans.ts'
  import { sound } from '../../station/sounds.ts'
  import { money, station, t } from '../../station/station.svelte.ts'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import ProductFinder from '../catalogue/ProductFinder.svelte'
  import ItemOffers from '../offers/ItemOffers.svelte'
  import { amountOf, priceOf } from '../wording.ts'

  const { onclose }: { onclose: () => void } = $props()

  let search = $state('')
  let scanned = $state.raw<{ code: string; sighting: Sighting | undefined }>()
  const products = query('products.search', () => ({ query: search }))
  const items = $derived(
    scanned?.code === search && scanned.sighting ? [scanned.sighting.product] : products.value
  )
  let currentId = $derived(search ? items?.[0]?.id : undefined)
  const product = $derived(items?.find(({ id }) => id === currentId))
  const { quantity, price } = $derived<Partial<Sighting>>(
    (scanned?.code === search && scanned.sighting) || {}
  )

  async function lookUp(reading: Reading & { kind: 'code' }): Promise<void> {
    const reply = await ask('products.lookUp', { code: reading.frame })
    search = barcodeIn(reading)
    scanned = { code: search, sighting: reply.ok ? reply.value : undefined }
    sound(reply.ok ? 'accepted' : 'unknown')
  }
</script>

<Dialog title={t('checkout.priceCheck')} wide tall takers={{ code: lookUp }} {onclose}>
  <ProductFinder {items} bind:search bind:currentId>
    {#if product}
      <div class="row answer">
        <div class="grow">
          <h3>{product.name}</h3>
          <p class="small soft">
            {t('items.inStock', { stock: amountOf(product.stock, product) })}
          </p>
          <ItemOffers productId={product.id} />
        </div>
        <div class="figure">
          <output aria-label={t('checkout.price')}>{priceOf(product)}</output>
          {#if quantity}<p>
              {amountOf(quantity, product)}: {money(
                price ??
                  scale(
                    product.price,
                    quantity,
                    PER_PRICE[product.unit],
                    station.settings.lineRounding
                  )
              )}
            </p>{/if}
        </div>
      </div>
    {/if}
  </ProductFinder>
</Dialog>

<style>
  .answer {
    flex: none;
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-l);
    background: var(--sunken);
  }

  .figure {
    text-align: end;
  }

  output {
    font-size: var(--text-xxl);
    font-weight: 700;
  }
</style>
