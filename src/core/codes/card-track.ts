/**
 * Magnetic-stripe tracks (ISO 7813). A swipe is cut down here to its brand and last four digits,
 * and nothing else of it is returned, whatever state it is in.
 */
import { card, cardBrandOf } from '../schemes/card.ts'
import type { CardBrand } from '../verdict.ts'

/** All that is ever kept of a card. */
export interface CardSummary {
  readonly brand: CardBrand | null
  readonly lastFour: string
}

export type Swipe =
  | { readonly kind: 'card'; readonly card: CardSummary }
  | { readonly kind: 'bad-swipe'; readonly cause: 'unreadable' | 'misread' }

const TRACK_NUMBER = /%B(\d{12,19})\^|;(\d{12,19})=/i

export function summariseCard(digits: string): CardSummary {
  return { brand: cardBrandOf(digits) ?? null, lastFour: digits.slice(-4) }
}

export function looksLikeTrack(text: string): boolean {
  return /^[%;+]|\d{12}[=^]/.test(text)
}

export function readSwipe(text: string): Swipe {
  const [, first, second] = TRACK_NUMBER.exec(text) ?? []
  const digits = first ?? second
  if (digits === undefined) return { kind: 'bad-swipe', cause: 'unreadable' }
  if (!card.isValid(digits)) return { kind: 'bad-swipe', cause: 'misread' }
  return { kind: 'card', card: summariseCard(digits) }
}
