/**
 * The label that a shop's own scale prints: an EAN-13 that starts with 2. Its digits do not reveal
 * their layout, so the shop states it, as in `2CCCC0TTTTTTK`: C item, T total price, W grams or a
 * count, K the check digit, a digit for itself, and X for a digit to pass over.
 */
import type { Checked } from '../verdict.ts'

export type ScaleLabel =
  | { readonly item: string; readonly price: number }
  | { readonly item: string; readonly quantity: number }

export function isLabelLayout(layout: string): boolean {
  return /^2[\dX]*C+[\dX]*(T{3,}|W{3,})[\dX]*K$/.test(layout) && layout.length === 13
}

export function readScaleLabel(
  barcode: Checked<'gtin' | 'ean13'>,
  layout: string
): ScaleLabel | undefined {
  const digits = barcode.padStart(14, '0').replace(/^0/, '')
  const slots = layout.split('')
  const fits = slots.every((slot, i) => /\D/.test(slot) || slot === digits[i])
  if (!fits || digits.length !== layout.length) return undefined
  const field = (letter: string): number =>
    Number(digits.slice(layout.indexOf(letter), layout.lastIndexOf(letter) + 1))
  const item = String(field('C'))
  return layout.includes('T') ? { item, price: field('T') } : { item, quantity: field('W') }
}
