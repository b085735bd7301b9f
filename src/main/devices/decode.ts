import { holdsCardNumber, looksLikeTrack, readSwipe } from '../../core/codes/card-track.ts'
import { readItemCode } from '../../core/codes/item-code.ts'
import { readSymbol } from '../../core/codes/symbology.ts'
import { nik } from '../../core/index.ts'
import { compact } from '../../core/text/characters.ts'
import { today } from '../../shared/dates.ts'
import type { Decoded } from '../../shared/devices/readings.ts'

/** What is left of a swipe that lost both of its ends. It need not pass Luhn to give a card away. */
const BARE_CARD_NUMBER = /^B?[3-6]\d{14,18}$/

/** Whether a NIK is some patient's. */
export type IsOnFile = (nik: string) => boolean

/**
 * Many provinces' NIKs start as cards do, and one in ten of those passes a card's check too. Such a
 * one cannot be told from a card, and is let through only if it is on file already.
 */
function isCardNumber(text: string, isOnFile: IsOnFile): boolean {
  if (nik.isValid(text)) return holdsCardNumber(text) && !isOnFile(compact(text))
  return BARE_CARD_NUMBER.test(text) || holdsCardNumber(text)
}

/**
 * Card data stops here: what is returned is safe to show, keep and log. An add-on that came in a
 * frame of its own gives nothing.
 */
export function decodeFrame(frame: string, isOnFile: IsOnFile = () => false): Decoded | undefined {
  const { text, kind } = readSymbol(frame)
  if (kind === 'add-on') return undefined
  // An item's number with a lot or a weight makes a long run of digits, which may pass as a card's.
  const isCard = isCardNumber(text, isOnFile) && readItemCode(frame).kind !== 'barcode'
  if (isCard || looksLikeTrack(text)) return readSwipe(text, today())
  return { kind: 'code', text, frame }
}
