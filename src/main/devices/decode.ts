import { holdsCardNumber, looksLikeTrack, readSwipe } from '../../core/codes/card-track.ts'
import { readItemCode } from '../../core/codes/item-code.ts'
import { readSymbol } from '../../core/codes/symbology.ts'
import { today } from '../../shared/dates.ts'
import type { Decoded } from '../../shared/readings.ts'

/** What is left of a swipe that lost both of its ends. It need not pass Luhn to give a card away. */
const BARE_CARD_NUMBER = /^B?[3-6]\d{14,18}$/

/**
 * Card data stops here: what is returned is safe to show, keep and log. An add-on that came in a
 * frame of its own gives nothing.
 */
export function decodeFrame(frame: string): Decoded | undefined {
  const { text, kind } = readSymbol(frame)
  if (kind === 'add-on') return undefined
  // An item's number with a lot or a weight makes a long run of digits, which may pass as a card's.
  const isCard =
    (BARE_CARD_NUMBER.test(text) || holdsCardNumber(text)) && readItemCode(frame).kind !== 'barcode'
  if (isCard || looksLikeTrack(text)) return readSwipe(text, today())
  return { kind: 'code', text, frame }
}
