import { card } from '../core/index.ts'
import { cardBrandOf } from '../core/schemes/card.ts'
import { compact } from '../core/text/characters.ts'

/** A mistyped card number gives the right one away too, so length and brand are enough. */
export function mayBeCard(text: string): boolean {
  const digits = compact(text)
  return card.isValid(text) ? cardBrandOf(digits) !== undefined : /^[2-6]\d{14,18}$/.test(digits)
}

/** Stars for all but the last four digits. */
export function masked(text: string): string {
  return text.replace(/\p{Nd}(?=(?:\P{Nd}*\p{Nd}){4})/gu, '*')
}
