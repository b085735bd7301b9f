import type { Checked } from '../../core/index.ts'
import type { Money, Rate } from '../money.ts'

export const UNITS = ['each', 'kg', 'l', 'm'] as const
export type Unit = (typeof UNITS)[number]

/** A quantity is a count, or thousandths: grams, millilitres or millimetres. This many make what the price is for. */
export const PER_PRICE: Record<Unit, number> = { each: 1, kg: 1000, l: 1000, m: 1000 }

export function decimalsOf(unit: Unit): number {
  return Math.log10(PER_PRICE[unit])
}

/** A barcode that stands for several of an item. */
export interface Case {
  readonly barcode: Checked<'gtin'>
  readonly count: number
  /** For the whole case. Without one, it costs what its units do. */
  readonly price: Money | null
}

export interface Product {
  readonly id: string
  readonly name: string
  /** For one, or for a kilogram, litre or metre, with tax. */
  readonly price: Money
  readonly unit: Unit
  readonly plu: string | null
  readonly barcodes: readonly Checked<'gtin'>[]
  readonly taxRate: Rate
  /** It may fall below zero: a sale is never refused over a count that may be wrong. */
  readonly stock: number
  readonly isArchived: boolean
  readonly category: string
  /** For as much as the price is for, without tax. */
  readonly cost: Money | null
  readonly minStock: number | null
  readonly cases: readonly Case[]
  /** The cashier is asked for its price. */
  readonly isOpenPrice: boolean
  /** Nought for an item that anybody may buy. */
  readonly minAge: number
  /** How long it keeps, which a label scale prints as a date. */
  readonly shelfDays: number
  /** For Brazil's fiscal notes: its customs code, its code for tax by substitution, where it was made, and its profile's name. */
  readonly ncm: string
  readonly cest: string
  readonly origin: number
  readonly taxProfile: string
}

/** What an item has until somebody says otherwise. */
export const PLAIN_ITEM = {
  category: '',
  cost: null,
  minStock: null,
  cases: [],
  isOpenPrice: false,
  minAge: 0,
  shelfDays: 0,
  ncm: '',
  cest: '',
  origin: 0,
  taxProfile: ''
} as const satisfies Partial<Product>

/** A short code that is typed at the till or printed by a scale. Case, and a number's leading zeros, mean nothing. */
export function pluOf(text: string): string | undefined {
  const code = text.trim().toUpperCase()
  if (/^\d{1,6}$/.test(code)) return String(Number(code))
  const isReceipts = /^RC\d{7,12}$/.test(code)
  return /^(?=.*[A-Z])[A-Z\d][A-Z\d./-]{0,19}$/.test(code) && !isReceipts ? code : undefined
}
