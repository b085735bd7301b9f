/**
 * NHI, New Zealand's National Health Index number: AAANNNN, or AAANNAA in the newer format. `nhi`
 * follows HISO 10046:2023. `nhi-2020` is the routine published in July 2020 and since withdrawn,
 * which differs only in the newer format's check letter.
 */
import type { Check } from '../arithmetic/check.ts'
import { elevenLess, weighted, type Weighting } from '../arithmetic/weighted.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Rule } from '../rule.ts'
import type { Scheme } from '../scheme.ts'
import { characterOf, DIGITS, encode, isDigit, type Codes } from '../text/characters.ts'
import { misplacedCharacter } from '../text/layout.ts'

/** Without I and O, which look like digits. Each is worth its place, from 1. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ'

function checkOf(outcome: Pick<Weighting, 'modulus' | 'digit'>): readonly [Check] {
  const worth = (code: number): number =>
    isDigit(code) ? code : LETTERS.indexOf(characterOf(code)) + 1
  return [weighted({ at: 6, weights: [7, 6, 5, 4, 3, 2], worth, ...outcome })]
}

const DIGIT_CHECK = checkOf(elevenLess(undefined, '0'))
const LETTER_CHECK = checkOf({ modulus: 23, digit: (r) => LETTERS[22 - r] })
const LETTER_CHECK_2020 = checkOf({
  modulus: 24,
  digit: (r) => (r === 0 ? undefined : LETTERS[23 - r])
})

function endsInDigits(codes: Codes): boolean {
  return isDigit(codes[5]!)
}

function ruleWith<Id extends string>(
  id: Id,
  name: string,
  letterCheck: readonly Check[]
): Rule<Id> {
  return {
    id,
    name,
    characters: DIGITS + LETTERS,
    shortest: 7,
    longest: 7,
    mask: '#######',
    flaw: (codes, count) =>
      misplacedCharacter(codes, count, endsInDigits(codes) ? 'AAA####' : 'AAA##AA'),
    checks: (codes) => (endsInDigits(codes) ? DIGIT_CHECK : letterCheck),
    notes: (value) => (value.startsWith('Z') ? [{ note: 'test-number' }] : []),
    makeRoom: (body) => body + (/\d$/.test(body) ? '0' : 'A'),
    variants: ['AAANNNN', 'AAANNAA'],
    // Always from the Z range, which is kept for tests and issued to nobody.
    draw: (random, format) =>
      `Z${random.characters(2, LETTERS)}${random.characters(2)}` +
      random.pick(format === 'AAANNNN' ? DIGITS : LETTERS)
  }
}

export const nhi: Scheme<'nhi'> = defineScheme({
  ...ruleWith('nhi', 'NHI', LETTER_CHECK),
  diagnose: (value, failed) =>
    failed === LETTER_CHECK[0] && LETTER_CHECK_2020[0].holds(encode(value))
      ? { reason: 'withdrawn-rule', span: failed.covers }
      : undefined
})

export const nhi2020: Scheme<'nhi-2020'> = defineScheme(
  ruleWith('nhi-2020', 'NHI (2020)', LETTER_CHECK_2020)
)
