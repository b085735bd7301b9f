import { sum, type Money } from '../money.ts'
import type { Unit } from './product.ts'

export interface Line {
  readonly id: string
  readonly productId: string
  readonly name: string
  readonly unit: Unit
  /** A count, or grams. */
  readonly quantity: number
  readonly unitPrice: Money
  /** Worked out once, so that screen, receipt and record cannot differ. */
  readonly total: Money
}

export interface Basket {
  readonly id: string
  readonly lines: readonly Line[]
}

export function totalOf(lines: readonly Line[]): Money {
  return sum(lines.map((line) => line.total))
}

/** A weighed line is one item, whatever it weighs. */
export function itemCount(lines: readonly Line[]): number {
  return sum(lines.map((line) => (line.unit === 'each' ? line.quantity : 1)))
}
