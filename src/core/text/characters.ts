/**
 * The arithmetic works on codes rather than strings. A character's code is its ASCII value less 48,
 * so a digit's code is its value.
 */
export type Codes = Uint8Array

export const DIGITS = '0123456789'
export const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** Every code is below this. */
export const CODE_COUNT = 43

export function codeOf(character: string): number {
  return character.charCodeAt(0) - 48
}

export function characterOf(code: number): string {
  return String.fromCharCode(code + 48)
}

export function isDigit(code: number): boolean {
  return code < 10
}

export function encode(text: string): Codes {
  const codes = new Uint8Array(text.length)
  for (let i = 0; i < text.length; i++) codes[i] = text.charCodeAt(i) - 48
  return codes
}

export function decode(codes: Codes, end: number, start = 0): string {
  let text = ''
  for (let i = start; i < end; i++) text += characterOf(codes[i]!)
  return text
}

/** The number that the digits from `start` to `end` spell. */
export function numberAt(codes: Codes, start: number, end: number): number {
  let number = 0
  for (let i = start; i < end; i++) number = number * 10 + codes[i]!
  return number
}

const SPACES = /[\s\u0085]/
const DASHES = /[\u2010-\u2015\u2212\ufe58\ufe63]/
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/
const FULL_WIDTH_OFFSET = 0xfee0

/**
 * What a pasted character stands for: upper-case ASCII where it has such a twin, nothing where it
 * is invisible, and otherwise itself. Unicode case folding is avoided, since it reads ß as SS.
 */
export function plain(character: string): string {
  const unit = character.charCodeAt(0)
  if (unit >= 0x61 && unit <= 0x7a) return String.fromCharCode(unit - 0x20)
  if (unit >= 0x20 && unit < 0x7f) return character
  if (unit >= 0xff01 && unit <= 0xff5e) return plain(String.fromCharCode(unit - FULL_WIDTH_OFFSET))
  if (INVISIBLE.test(character)) return ''
  if (SPACES.test(character)) return ' '
  return DASHES.test(character) ? '-' : character
}

/** Whether a character only groups others, and may be ignored. */
export function isSeparator(character: string): boolean {
  return ' .-/'.includes(plain(character))
}

/** The text without its separators, in plain upper case. Nothing else is dropped. */
export function compact(text: string): string {
  let kept = ''
  for (let i = 0; i < text.length; i++) if (!isSeparator(text[i]!)) kept += plain(text[i]!)
  return kept
}
