/** Adding lines to the open basket, and changing them. */
import { uuidv7 } from 'uuidv7'
import {
  isBeyond,
  priced,
  withLine,
  type Basket,
  type Line
} from '../../../shared/checkout/basket.ts'
import { PER_PRICE, type Product, type Unit } from '../../../shared/checkout/product.ts'
import { parseQuantity, typedQuantity } from '../../../shared/checkout/quantity.ts'
import type { ScanOutcome } from '../../../shared/contract/basket.ts'
import type { ParsedInputOf } from '../../../shared/contract/calls.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { formatMoney, scale, type Money } from '../../../shared/money.ts'
import type { Counter } from '../../counter.ts'
import { found, refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { audit } from '../../staff/audit.ts'
import { requireManager } from '../../staff/authorise.ts'
import type { Store } from '../../store/store.ts'
import { openBasket, saveBasket } from './baskets.ts'

/** How much of an item, as far as its label or the clerk has said. */
export interface Measure {
  readonly quantity?: number
  readonly printedPrice?: Money
}

/** What a counter scale can bear. A whole number beyond it is likelier grams than kilograms. */
const HEAVIEST_GRAMS = 30_000

export function quantityOf(store: Store, text: string, unit: Unit): number {
  const quantity = parseQuantity(text, unit)
  if (!quantity || quantity > LIMITS.quantity * PER_PRICE[unit]) {
    throw refused(`notAQuantity-${unit}`, { limit: LIMITS.quantity }).at('quantity')
  }
  if (unit === 'kg' && quantity > HEAVIEST_GRAMS && !/[.,]/.test(text)) {
    const typed = (grams: number): string => typedQuantity(grams, unit, settingsOf(store).country)
    throw refused('gramsOrKilos', {
      text,
      grams: typed(quantity / 1000),
      kilos: typed(quantity)
    }).at('quantity')
  }
  return quantity
}

/** For a label that gives a price alone. It serves the stock and the receipt, never the total. */
function quantityWorth(printedPrice: Money, { price, unit }: Product): number {
  return price === 0
    ? PER_PRICE[unit]
    : Math.max(scale(printedPrice, PER_PRICE[unit], price, 'half-up'), 1)
}

/** Two weighings are two lines, and a line whose price was changed keeps to itself. */
function isPlain(line: Line): boolean {
  return line.unit === 'each' && line.printedPrice === undefined && line.discount === 0
}

export function addLine(store: Store, product: Product, measure: Measure): ScanOutcome {
  const { id: productId, name, unit, price, taxRate } = product
  const { printedPrice } = measure
  if (product.isArchived) throw refused('archivedItem', { name })
  if (printedPrice === 0 || measure.quantity === 0) throw refused('emptyLabel')
  if (unit === 'kg' && !printedPrice && !measure.quantity) return { outcome: 'weigh', product }

  const basket = openBasket(store)
  const quantity = measure.quantity ?? (printedPrice ? quantityWorth(printedPrice, product) : 1)
  const terms = { productId, name, unit, taxRate, unitPrice: price, listPrice: price, printedPrice }
  const same = basket.lines.find(
    (line) =>
      !printedPrice && line.productId === productId && line.unitPrice === price && isPlain(line)
  )
  const line = priced(
    { ...terms, id: same?.id ?? uuidv7(), quantity: quantity + (same?.quantity ?? 0) },
    settingsOf(store).lineRounding
  )
  saveBasket(store, withLine(basket, line))
  return { outcome: 'added', line }
}

type Change = Omit<ParsedInputOf<'basket.change'>, 'lineIds'>

function changed(counter: Counter, line: Line, change: Change): Line {
  const { lineRounding, discountLimit, country } = settingsOf(counter.store)
  const { unitPrice = line.unitPrice, off = line.off } = change
  const quantity =
    change.quantity === undefined
      ? line.quantity
      : quantityOf(counter.store, change.quantity, line.unit)
  if (line.printedPrice && (quantity !== line.quantity || unitPrice !== line.unitPrice)) {
    throw refused('labelIsFixed')
  }
  const after = priced({ ...line, quantity, unitPrice, off }, lineRounding)
  const detail = `${line.name}, ${formatMoney(line.total, country)} → ${formatMoney(after.total, country)}`
  // A new quantity counts too: an amount off ten items is a far bigger share of one.
  if (after.total !== line.total && isBeyond(discountLimit, after, lineRounding))
    requireManager(counter, detail)
  if (unitPrice !== line.unitPrice || after.discount !== line.discount)
    audit(counter, 'priceChanged', detail)
  return after
}

export function changeLines(counter: Counter, lineIds: readonly string[], change: Change): Basket {
  const basket = openBasket(counter.store)
  found(basket.lines.find(({ id }) => lineIds.includes(id)))
  const lines = basket.lines.map((line) =>
    lineIds.includes(line.id) ? changed(counter, line, change) : line
  )
  return saveBasket(counter.store, { ...basket, lines })
}

export function voidLines(counter: Counter, lineIds: readonly string[]): Basket {
  const basket = openBasket(counter.store)
  const { country } = settingsOf(counter.store)
  for (const { name, total } of basket.lines.filter(({ id }) => lineIds.includes(id))) {
    audit(counter, 'lineVoided', `${name}, ${formatMoney(total, country)}`)
  }
  const lines = basket.lines.filter(({ id }) => !lineIds.includes(id))
  // An abandoned sale must not leave its CPF for the next customer's receipt.
  return saveBasket(counter.store, {
    ...basket,
    lines,
    customer: lines.length > 0 ? basket.customer : null
  })
}
