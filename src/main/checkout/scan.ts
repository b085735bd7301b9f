import { uuidv7 } from 'uuidv7'
import { readScaleLabel, type ScaleLabel } from '../../core/codes/scale-label.ts'
import { gtin, type Checked } from '../../core/index.ts'
import type { Line } from '../../shared/checkout/basket.ts'
import type { Product } from '../../shared/checkout/product.ts'
import type { ScanOutcome } from '../../shared/contract/checkout.ts'
import { scale } from '../../shared/money.ts'
import { refused } from '../refused.ts'
import { settingsOf } from '../setup/settings.ts'
import { once } from '../store/once.ts'
import type { Store } from '../store/store.ts'
import { openBasket, saveBasket } from './baskets.ts'
import { productByBarcode, productByPlu } from './products.ts'

interface Pick {
  readonly product: Product
  readonly label?: ScaleLabel
}

/** The catalogue comes first: a shop may sell an item whose own barcode starts with 2. */
function pickByBarcode(store: Store, barcode: Checked<'gtin'>): Pick | undefined {
  const listed = productByBarcode(store, barcode)
  if (listed) return { product: listed }
  for (const layout of settingsOf(store).labelLayouts) {
    const label = readScaleLabel(barcode, layout)
    const product = label && productByPlu(store, label.item)
    if (product) return { product, label }
  }
  return undefined
}

function measure(store: Store, { product, label }: Pick): { quantity: number; total: number } {
  const perUnit = product.unit === 'kg' ? 1000 : 1
  if (!label && product.unit === 'kg') throw refused('needsWeight', product)
  if (!label) return { quantity: 1, total: product.price }
  if (('price' in label ? label.price : label.quantity) === 0) throw refused('emptyLabel')
  if ('price' in label) {
    // The printed price is charged as it stands: multiplying the weight back could lose a cent.
    return { quantity: scale(label.price, perUnit, product.price, 'half-up'), total: label.price }
  }
  const total = scale(product.price, label.quantity, perUnit, settingsOf(store).lineRounding)
  return { quantity: label.quantity, total }
}

function addToBasket(store: Store, pick: Pick): string {
  const { id: productId, name, unit, price: unitPrice } = pick.product
  const basket = openBasket(store)
  const { quantity, total } = measure(store, pick)
  const same = pick.label ? undefined : basket.lines.find((line) => line.productId === productId)
  const line: Line = same
    ? { ...same, quantity: same.quantity + quantity, total: same.total + total }
    : { id: uuidv7(), productId, name, unit, unitPrice, quantity, total }
  saveBasket(store, { ...basket, lines: [...basket.lines.filter((each) => each !== same), line] })
  return line.id
}

export function scan(store: Store, key: string, text: string): ScanOutcome {
  const code = text.trim()
  const verdict = gtin.check(code)
  if (verdict.status === 'invalid') return { outcome: 'mistyped', code, verdict }
  const pick = pickByBarcode(store, verdict.value)
  if (!pick) return { outcome: 'unknown', code: verdict.value, isBarcode: true }
  const lineId = once(store, key, () => addToBasket(store, pick))
  return { outcome: 'added', basket: openBasket(store), lineId }
}
