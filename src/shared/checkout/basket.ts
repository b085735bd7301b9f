import type { Checked } from '../../core/index.ts'
import type { TaxIdKind } from '../id-kinds.ts'
import { scale, sum, WHOLE, type Money, type Rate, type Rounding } from '../money.ts'
import { PER_PRICE, type Unit } from './product.ts'
import type { Tender } from './tender.ts'

/** A line as a receipt shows it. Its figures are worked out once, so screen, paper and record agree. */
export interface SoldLine {
  readonly id: string
  readonly productId: string
  readonly name: string
  readonly unit: Unit
  /** A count, or grams. */
  readonly quantity: number
  readonly unitPrice: Money
  readonly discount: Money
  /** After the discount, and with the tax in it. */
  readonly total: Money
  readonly taxRate: Rate
  readonly tax: Money
}

type Discount = { readonly rate: Rate } | { readonly amount: Money }

/** What a line's figures are worked out from. */
export interface LineTerms extends Omit<SoldLine, 'discount' | 'total' | 'tax'> {
  /** The catalogue's price, from which a clerk may stray only so far. */
  readonly listPrice: Money
  /** A price on a label is charged as it stands: multiplying the weight back could lose a cent. */
  readonly printedPrice?: Money
  readonly off?: Discount
}

export type Line = LineTerms & SoldLine

export interface Basket {
  readonly id: string
  readonly lines: readonly Line[]
  readonly customer: Checked<TaxIdKind> | null
  /** What has been paid so far, in a split payment. */
  readonly tenders: readonly Tender[]
}

function priceAt(unitPrice: Money, terms: LineTerms, rounding: Rounding): Money {
  return terms.printedPrice ?? scale(unitPrice, terms.quantity, PER_PRICE[terms.unit], rounding)
}

export function priced(terms: LineTerms, rounding: Rounding): Line {
  const { off = { amount: 0 }, taxRate } = terms
  const gross = priceAt(terms.unitPrice, terms, rounding)
  const discount =
    'rate' in off ? scale(gross, off.rate, WHOLE, rounding) : Math.min(off.amount, gross)
  const total = gross - discount
  return { ...terms, discount, total, tax: scale(total, taxRate, WHOLE + taxRate, 'half-up') }
}

/** Whether a line's total is further from the catalogue's than the limit, by more than rounding. */
export function isBeyond(limit: Rate, line: Line, rounding: Rounding): boolean {
  const listed = priceAt(line.listPrice, line, rounding)
  return Math.abs(listed - line.total) > scale(listed, limit, WHOLE, rounding)
}

/** The newest line goes last, in place of its older self. */
export function withLine(basket: Basket, line: Line): Basket {
  return { ...basket, lines: [...basket.lines.filter(({ id }) => id !== line.id), line] }
}

export function totalOf(lines: readonly SoldLine[]): Money {
  return sum(lines.map((line) => line.total))
}

export function dueOn({ lines, tenders }: Basket): Money {
  return totalOf(lines) - sum(tenders.map((tender) => tender.amount))
}

/** A weighed line is one item, whatever it weighs. */
export function itemCount(lines: readonly SoldLine[]): number {
  return sum(lines.map((line) => (line.unit === 'each' ? Math.abs(line.quantity) : 1)))
}
