/** Adding lines to the open basket, and changing them. */
import { uuidv7 } from 'uuidv7'
import {
  LIGHTEST_GRAMS,
  listedValue,
  priced,
  type Basket,
  type Line,
  type LineTerms
} from '../../../../shared/checkout/basket.ts'
import type { ScanOutcome } from '../../../../shared/checkout/calls/basket.ts'
import { PER_PRICE, type Product, type Unit } from '../../../../shared/checkout/product.ts'
import { parseQuantity, typedQuantity } from '../../../../shared/checkout/quantity.ts'
import { termsText } from '../../../../shared/checkout/wording.ts'
import type { ParsedInputOf } from '../../../../shared/contract/calls.ts'
import { deedOf } from '../../../../shared/deed.ts'
import { LIMITS } from '../../../../shared/limits.ts'
import { scale, type Money, type Rounding } from '../../../../shared/money.ts'
import { found, refused } from '../../../base/refused.ts'
import type { Context } from '../../../office/context.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import type { Store } from '../../../store/store.ts'
import { reviseBasket, reviseLine } from './baskets.ts'
import { hasSerial, openHead, plainLinesOf } from './stored.ts'

/** How much of an item, as far as its label or the clerk has said. */
export interface Measure {
  readonly quantity?: number
  readonly printedPrice?: Money
  readonly serial?: string
  /** By hand, where a scale or a scanner would have vouched for it. */
  readonly isKeyed?: boolean
}

/** What a counter scale can bear. A whole number beyond it is likelier grams than kilograms. */
const HEAVIEST_GRAMS = 30_000

/** A few chillies may weigh less, so it needs no manager. A cheese does not, so the owner is shown it. */
const LIGHT_GRAMS = 50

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

/**
 * Nothing where the catalogue bears a label's price out. Any price buys some weight, so a price alone
 * is borne out for a weighed item; and a scale may round a cent the other way.
 */
function worthOf(terms: LineTerms, measure: Measure, rounding: Rounding): Money | undefined {
  const { printedPrice, unit, quantity, listPrice } = terms
  const buysItsWeight = unit === 'kg' && !measure.quantity && quantity >= LIGHTEST_GRAMS
  if (!printedPrice || listPrice === 0 || buysItsWeight) return undefined
  const worth = listedValue({ ...terms, printedPrice: undefined }, rounding)
  return Math.abs(worth - printedPrice) > (unit === 'kg' ? 1 : 0) ? worth : undefined
}

/** Two weighings are two lines, and a line whose price was changed keeps to itself. */
function lineToJoin(store: Store, basketId: string, { id, price }: Product): Line | undefined {
  return plainLinesOf(store, basketId, id).find(
    ({ unitPrice, listPrice }) => unitPrice === price && listPrice === price
  )
}

function lineFor(
  product: Product,
  measure: Measure,
  same: Line | undefined,
  rounding: Rounding
): Line {
  const { id: productId, name, unit, price, taxRate } = product
  const { printedPrice, serial } = measure
  const quantity = measure.quantity ?? (printedPrice ? quantityWorth(printedPrice, product) : 1)
  const terms = {
    ...{ productId, name, unit, taxRate, unitPrice: price, listPrice: price, printedPrice },
    id: same?.id ?? uuidv7(),
    quantity: quantity + (same?.quantity ?? 0),
    serials: serial ? [...(same?.serials ?? []), serial] : same?.serials
  }
  return priced({ ...terms, worth: worthOf(terms, measure, rounding) }, rounding)
}

export function addLine(context: Context, product: Product, measure: Measure): ScanOutcome {
  const { store } = context
  const { printedPrice, quantity } = measure
  if (product.isArchived) throw refused('archivedItem', { name: product.name })
  if (printedPrice === 0 || quantity === 0) throw refused('emptyLabel')
  if (product.unit === 'kg' && !printedPrice && !quantity) return { outcome: 'weigh', product }

  const basketId = openHead(store).details.id
  if (hasSerial(store, basketId, product.id, measure.serial)) return { outcome: 'same-serial' }
  const { lineRounding, country } = settingsOf(store)
  const replaces = printedPrice ? undefined : lineToJoin(store, basketId, product)
  const line = lineFor(product, measure, replaces, lineRounding)
  const isLight = line.unit === 'kg' && line.quantity < LIGHT_GRAMS
  const also = (['keyedIn', 'soldLight'] as const)
    .filter((kind) => (kind === 'keyedIn' ? measure.isKeyed : isLight))
    .map((kind) => ({
      kind,
      amount: line.total,
      basketId,
      deed: deedOf(`${line.name}, ${termsText(line, country)}`)
    }))
  reviseLine(context, replaces, line, { also, newest: line })
  return { outcome: 'added', line, replaces }
}

type LineChange = Omit<ParsedInputOf<'basket.change'>, 'lineIds'>

function changed(store: Store, line: Line, change: LineChange): Line {
  const { unitPrice = line.unitPrice, off = line.off } = change
  const quantity =
    change.quantity === undefined ? line.quantity : quantityOf(store, change.quantity, line.unit)
  if (line.printedPrice && (quantity !== line.quantity || unitPrice !== line.unitPrice)) {
    throw refused('labelIsFixed')
  }
  const serials = line.serials?.slice(0, quantity)
  return priced({ ...line, quantity, unitPrice, off, serials }, settingsOf(store).lineRounding)
}

export function changeLines(
  context: Context,
  lineIds: readonly string[],
  change: LineChange
): Basket {
  return reviseBasket(context, (basket) => {
    found(basket.lines.find(({ id }) => lineIds.includes(id)))
    const lines = basket.lines.map((line) =>
      lineIds.includes(line.id) ? changed(context.store, line, change) : line
    )
    return { ...basket, lines }
  })
}
