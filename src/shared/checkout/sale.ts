import { luhn } from '../../core/index.ts'
import type { CountryCode } from '../country.ts'
import type { Instant } from '../dates.ts'
import { scale, type Money } from '../money.ts'
import type { SoldLine } from './basket.ts'
import type { RoundingAndChange, Tender } from './tender.ts'

/** A correction has no lines, and moves money from one tender to another. */
export type SaleKind = 'sale' | 'return' | 'cancellation' | 'correction'

/** What undoes a sale is kept as a sale whose quantities and amounts are negative, so that reports only add. */
export interface SaleSummary {
  readonly id: string
  readonly receiptNumber: number
  readonly kind: SaleKind
  /** For any other kind, the sale's receipt. */
  readonly returnOf: number | null
  readonly at: Instant
  readonly country: CountryCode
  /** In a list, the record that cancelled it. */
  readonly cancelledBy?: string | null
  /** A clerk's list has none for the open shift, or the drawer could be added up from it. */
  readonly total: Money | null
}

export interface ReturnableLine extends SoldLine {
  /** How much of its quantity has come back so far. */
  readonly returned: number
}

export interface Sale extends SaleSummary, RoundingAndChange {
  readonly total: Money
  readonly cashier: string
  readonly customer: string | null
  readonly buyer: string | null
  readonly lines: readonly ReturnableLine[]
  readonly tenders: readonly Tender[]
  /** The returns, corrections or cancellation made against it, oldest first. */
  readonly sequels: readonly Sequel[]
}

export interface Sequel extends RoundingAndChange {
  readonly kind: Exclude<SaleKind, 'sale'>
  readonly receiptNumber: number
  readonly tenders: readonly Tender[]
}

/** The line of a return. Each figure is a difference of running shares, so the parts add up to the whole. */
export function refundOf({ returned, ...line }: ReturnableLine, quantity: number): SoldLine {
  const share = (amount: Money, of: number): Money => scale(amount, of, line.quantity, 'half-up')
  const part = (amount: Money): Money =>
    share(amount, returned) - share(amount, returned + quantity)
  // What is taken off is what is left over, so that the receipt's quantity times its price comes out.
  const listed = line.total + line.discount
  return {
    ...line,
    quantity: -quantity,
    discount: part(listed) - part(line.total),
    saving: part(listed) - part(listed - line.saving),
    total: part(line.total),
    tax: part(line.tax)
  }
}

const RECEIPT_PREFIX = 'RC'

/** What a receipt's barcode holds. Its letters keep it apart from any item's. */
export function receiptCode(receiptNumber: number): string {
  const verdict = luhn.complete(String(receiptNumber).padStart(6, '0'))
  return RECEIPT_PREFIX + ('value' in verdict ? verdict.value : '')
}

export function receiptNumberIn(code: string): number | undefined {
  const digits = new RegExp(`^${RECEIPT_PREFIX}(\\d{7,12})$`, 'i').exec(code.trim())?.[1]
  return digits && luhn.isValid(digits) ? Number(digits.slice(0, -1)) : undefined
}
