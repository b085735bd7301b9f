import type { Sighting } from '../../../shared/checkout/calls/catalogue.ts'
import type { StockReason } from '../../../shared/checkout/calls/stock.ts'
import type { Product } from '../../../shared/checkout/product.ts'
import { parseQuantity } from '../../../shared/checkout/quantity.ts'
import { newKey } from '../../station/link.svelte.ts'
import { change, request } from '../../station/request.ts'
import { sound } from '../../station/sounds.ts'
import { entryIn, isName } from '../entry.ts'

/** What is being scanned in the back room. Main keeps the sheet; this adds to it. */
export class SheetEntry {
  reason: StockReason = $state('delivery')
  /** What is in the scan box. */
  typed: string = $state('')
  pickedId: string | undefined = $state()
  /** An item whose quantity must be typed: to add, or in place of the one that it has. */
  asking: { product: Product; quantity?: number } | undefined = $state.raw()
  isFinding: boolean = $state(false)

  async enter(): Promise<void> {
    const { sought } = entryIn(this.typed)
    if (await isName(sought)) this.isFinding = true
    else if (sought) await this.scan(sought, newKey())
  }

  async scan(code: string, key: string): Promise<void> {
    const sighting = await request('products.lookUp', { code })
    sound(sighting ? 'accepted' : 'unknown')
    if (sighting) await this.add(sighting, key)
    else this.typed = ''
  }

  async add({ product, quantity: inCode }: Sighting, key: string = newKey()): Promise<void> {
    const times = entryIn(this.typed).quantity
    this.typed = ''
    this.pickedId = undefined
    const each = inCode ?? (product.unit === 'each' ? 1 : undefined)
    const quantity = times
      ? (parseQuantity(times, inCode ? 'each' : product.unit) ?? 0) * (inCode ?? 1)
      : each
    if (quantity) await change('stock.add', { key, reason: this.reason, id: product.id, quantity })
    else this.asking = { product }
  }
}
