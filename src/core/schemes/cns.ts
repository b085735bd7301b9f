/**
 * CNS, the number on Brazil's health card: fifteen digits, weighted 15 to 1, that total a multiple
 * of 11. One that starts with 1 or 2 is made from an eleven-digit PIS number; 7, 8 and 9 are issued
 * directly. The rule is known from implementations, not from the ministry's text.
 */
import { positions } from '../arithmetic/check.ts'
import { toMultipleOf, weighted } from '../arithmetic/weighted.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Scheme } from '../scheme.ts'
import { decode, DIGITS, encode, type Codes } from '../text/characters.ts'
import { span, type Fault } from '../verdict.ts'

const LENGTH = 15
const PIS_LENGTH = 11
const FIRST_DIGITS = ['1', '2', '7', '8', '9']
const CHECK = weighted({ at: 14, weights: positions(2, 16).reverse(), ...toMultipleOf(11) })
const CHECKS = [CHECK]

/** After a PIS number comes 000 and the check digit, or 0018 where that digit would be 10. */
const TEN = '0018'

function flaw(codes: Codes, count: number): Fault | undefined {
  if (count === 0) return undefined
  if (!FIRST_DIGITS.includes(String(codes[0]))) return { reason: 'unknown-prefix', span: span(0) }
  if (codes[0]! > 2) return undefined
  const ending = decode(codes, count, PIS_LENGTH)
  if ('000'.startsWith(ending.slice(0, 3)) || TEN.startsWith(ending)) return undefined
  return { reason: 'structure', span: span(PIS_LENGTH, count) }
}

function makeRoom(body: string): string {
  if (body.length !== PIS_LENGTH || !/^[12]/.test(body)) return `${body}0`
  return body + (CHECK.expected(encode(`${body}0000`)) === undefined ? TEN : '0000')
}

export const cns: Scheme<'cns'> = defineScheme({
  id: 'cns',
  name: 'CNS',
  characters: DIGITS,
  shortest: LENGTH,
  longest: LENGTH,
  mask: '### #### #### ####',
  flaw,
  checks: () => CHECKS,

  makeRoom,
  variants: FIRST_DIGITS,
  draw: (random, first) => first + random.characters(Number(first) <= 2 ? 10 : 13)
})
