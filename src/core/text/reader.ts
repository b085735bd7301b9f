import { span, type Fault, type Span } from '../verdict.ts'
import { codeOf, isSeparator, plain, type Codes } from './characters.ts'

/** No number is nearly this long, so a longer text is refused before any of it is read. */
export const MAX_TEXT_LENGTH = 1024

/** What each ASCII character means to a scheme: its code, a separator, or foreign. */
export type Alphabet = Uint8Array

const SEPARATOR = 254
const FOREIGN = 255

/**
 * The codes of the text last read. One buffer serves every call, which is what keeps `isValid`
 * free of allocation. Use it before reading anything else.
 */
export const codes: Codes = new Uint8Array(MAX_TEXT_LENGTH + 8)

export function alphabetOf(characters: string): Alphabet {
  return Uint8Array.from({ length: 128 }, (_, unit) => {
    const character = String.fromCharCode(unit)
    if (isSeparator(character)) return SEPARATOR
    return characters.includes(plain(character)) ? codeOf(plain(character)) : FOREIGN
  })
}

function meaningOfPasted(unit: number, alphabet: Alphabet): number {
  const twin = plain(String.fromCharCode(unit))
  return twin === '' ? SEPARATOR : (alphabet[twin.charCodeAt(0)] ?? FOREIGN)
}

/**
 * Fills `codes` and returns how many there are. At a foreign character it returns that character's
 * index, inverted (`~index`), which is negative.
 */
export function read(text: string, alphabet: Alphabet): number {
  let count = 0
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i)
    const meaning = unit < 128 ? alphabet[unit]! : meaningOfPasted(unit, alphabet)
    if (meaning < SEPARATOR) codes[count++] = meaning
    else if (meaning === FOREIGN) return ~i
  }
  return count
}

/** Callers in plain JavaScript may pass anything, and `check` promises not to throw. */
export function isReadable(text: unknown): text is string {
  return typeof text === 'string' && text.length <= MAX_TEXT_LENGTH
}

export function unreadableFault(text: unknown): Fault {
  return typeof text === 'string'
    ? { reason: 'oversize', limit: MAX_TEXT_LENGTH, span: span(MAX_TEXT_LENGTH, text.length) }
    : { reason: 'empty', span: span(0, 0) }
}

export function foreignFault(text: string, index: number): Fault {
  const character = String.fromCodePoint(text.codePointAt(index)!)
  return { reason: 'character', character, span: span(index, index + character.length) }
}

/** Where a stretch of codes stands in the text that they were read from. */
export function locate(text: string, { start, end }: Span): Span {
  const places: number[] = []
  for (let i = 0; i < text.length; i++) if (!isSeparator(text[i]!)) places.push(i)
  const first = places[Math.max(start, 0)]
  const last = places[Math.min(end, places.length) - 1]
  if (first === undefined) return span(text.length, text.length)
  return span(first, last === undefined ? first : Math.max(first, last + 1))
}
