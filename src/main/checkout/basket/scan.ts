/** What a code does at the till. It gives the same line whether it was scanned, typed or pasted. */
import type { Gs1Facts } from '../../../core/codes/gs1.ts'
import { readItemCode, type ItemCode } from '../../../core/codes/item-code.ts'
import { readScaleLabel } from '../../../core/codes/scale-label.ts'
import type { Checked } from '../../../core/index.ts'
import { pluOf, type Product } from '../../../shared/checkout/product.ts'
import { receiptNumberIn } from '../../../shared/checkout/sale.ts'
import type { ScanOutcome } from '../../../shared/contract/basket.ts'
import { COUNTRIES } from '../../../shared/country.ts'
import { formatDate, today } from '../../../shared/dates.ts'
import { masked, mayBeCard } from '../../../shared/masking.ts'
import { scale } from '../../../shared/money.ts'
import { refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import type { Store } from '../../store/store.ts'
import { productByPlu, productsWithBarcodes } from '../catalogue/products.ts'
import { suggestionsFor } from '../catalogue/suggestions.ts'
import { countTypo } from '../shifts/shifts.ts'
import { addLine, quantityOf, type Measure } from './lines.ts'

interface Pick {
  readonly product: Product
  readonly measure?: Measure
}

function measureOf(store: Store, facts: Gs1Facts, { name, unit }: Product): Measure {
  const { expiry, price, grams, count } = facts
  if (expiry && expiry < today()) throw refused('expiredItem', { name, date: formatDate(expiry) })
  const { decimals } = COUNTRIES[settingsOf(store).country]
  return {
    quantity: unit === 'kg' ? grams : count,
    printedPrice: price && scale(price.units, 10 ** decimals, 10 ** price.decimals, 'half-up')
  }
}

function pickByLabel(store: Store, barcode: Checked<'gtin'>): Pick | undefined {
  for (const layout of settingsOf(store).labelLayouts) {
    const label = readScaleLabel(barcode, layout)
    const product = label && productByPlu(store, label.item)
    if (!product) continue
    return {
      product,
      measure: 'price' in label ? { printedPrice: label.price } : { quantity: label.quantity }
    }
  }
  return undefined
}

type Barcode = ItemCode & { kind: 'barcode' }

function pickOf(store: Store, product: Product, { facts }: Barcode): Pick {
  return { product, measure: facts && measureOf(store, facts, product) }
}

function pickByPlu(store: Store, text: string): Pick | undefined {
  const product = productByPlu(store, pluOf(text) ?? '')
  return product && { product }
}

/** `typed` is the quantity that the clerk gave beforehand, if any. */
export function sell(store: Store, { product, measure = {} }: Pick, typed?: string): ScanOutcome {
  if (!typed) return addLine(store, product, measure)
  if (measure.quantity !== undefined || measure.printedPrice !== undefined)
    throw refused('labelIsFixed')
  return addLine(store, product, { quantity: quantityOf(store, typed, product.unit) })
}

/** A code is repeated on screen, and a card's number typed here by mistake must not be. */
function shown(text: string): string {
  return (mayBeCard(text) ? masked(text) : text).slice(0, 48)
}

/** With the typed item, as many as have a function key each. */
const MOST_NEIGHBOURS = 5

export interface Entered {
  readonly code: string
  /** As the clerk gave it beforehand. */
  readonly quantity?: string
  readonly isTyped: boolean
  /** The item in the cashier's hand, once they have been asked. */
  readonly productId?: string
}

/** A scanner makes no slips, so only a typed code has neighbours worth naming. */
function sellBarcode(store: Store, code: Barcode, entered: Entered): ScanOutcome {
  const { quantity, isTyped, productId } = entered
  const [barcode] = code.gtins
  const [product] = code.gtins.flatMap((each) => productsWithBarcodes(store, [each]))
  // The catalogue comes first: a shop may sell an item whose own barcode starts with 2.
  const label = !product && barcode && pickByLabel(store, barcode)
  if (label) return sell(store, label, quantity)
  const near = isTyped && barcode ? suggestionsFor(store, barcode, MOST_NEIGHBOURS) : []
  if (!product)
    return {
      outcome: 'unknown',
      code: barcode ?? '',
      isBarcode: true,
      suggestions: near.slice(0, 3)
    }
  const others = near.filter((each) => each.product.id !== product.id)
  const suggestions = [{ product, barcode: barcode ?? '' }, ...others]
  const inHand =
    others.length === 0
      ? product
      : suggestions.find((each) => each.product.id === productId)?.product
  if (!inHand) return { outcome: 'which', code: entered.code, suggestions }
  if (inHand !== product) countTypo(store)
  return sell(store, pickOf(store, inHand, code), quantity)
}

export function scan(store: Store, entered: Entered): ScanOutcome {
  const code = readItemCode(entered.code)
  if (code.kind === 'broken-gs1') throw refused('brokenLabel')
  if (code.kind === 'barcode') return sellBarcode(store, code, entered)
  // A failed check digit is never tried as anything else.
  if (code.kind === 'mistyped') {
    countTypo(store)
    const suggestions = suggestionsFor(store, code.text)
    return { outcome: 'mistyped', code: shown(code.text), verdict: code.verdict, suggestions }
  }
  const pick = pickByPlu(store, code.text)
  if (pick) return sell(store, pick, entered.quantity)
  const receiptNumber = receiptNumberIn(code.text)
  return receiptNumber
    ? { outcome: 'receipt', receiptNumber }
    : { outcome: 'unknown', code: shown(code.text), isBarcode: false, suggestions: [] }
}
