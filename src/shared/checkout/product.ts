import type { Money } from '../money.ts'

export type Unit = 'each' | 'kg'

export interface Product {
  readonly id: string
  readonly name: string
  /** For one, or for a kilogram. */
  readonly price: Money
  readonly unit: Unit
  readonly plu: string | null
}
