import type { Checked } from '../../core/index.ts'
import type { Money, Rate } from '../money.ts'

export const UNITS = ['each', 'kg'] as const
export type Unit = (typeof UNITS)[number]

/** A quantity is a count, or grams. This many make what the price is for. */
export const PER_PRICE: Record<Unit, number> = { each: 1, kg: 1000 }

export interface Product {
  readonly id: string
  readonly name: string
  /** For one, or for a kilogram, with tax. */
  readonly price: Money
  readonly unit: Unit
  readonly plu: string | null
  readonly barcodes: readonly Checked<'gtin'>[]
  readonly taxRate: Rate
  /** It may fall below zero: a sale is never refused over a count that may be wrong. */
  readonly stock: number
  readonly isArchived: boolean
}

/** A short code that is typed at the till or printed by a scale. Leading zeros mean nothing. */
export function pluOf(text: string): string | undefined {
  return /^\d{1,6}$/.test(text.trim()) ? String(Number(text)) : undefined
}
