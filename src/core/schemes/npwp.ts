/**
 * NPWP, the Indonesian taxpayer number: fifteen digits, of which the ninth is the Luhn digit of the
 * first eight. Since 2024 it has sixteen: the same with a zero before it, or a resident's NIK. The
 * rule is known from implementations (python-stdnum).
 */
import { luhnCheck } from '../arithmetic/weighted.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Scheme } from '../scheme.ts'
import { DIGITS, type Codes } from '../text/characters.ts'
import { span, type Fault } from '../verdict.ts'
import { nik } from './nik.ts'

const OLDER_LENGTH = 15
const OLDER_CHECKS = [luhnCheck(8)]
const ZERO_LED_CHECKS = [luhnCheck(9)]

function isSummed(value: string): boolean {
  return value.length === OLDER_LENGTH || value.startsWith('0')
}

function placeholder(codes: Codes, count: number): Fault | undefined {
  const isFiller =
    count >= OLDER_LENGTH && codes.subarray(0, count).every((code) => code === codes[0])
  return isFiller ? { reason: 'placeholder', span: span(0, count) } : undefined
}

/** A body lacks its Luhn digit. A NIK has none to lack. */
function makeRoom(body: string): string {
  if (body.length > OLDER_LENGTH) return body
  const at = body.length === OLDER_LENGTH && body.startsWith('0') ? 9 : 8
  return `${body.slice(0, at)}0${body.slice(at)}`
}

export const npwp: Scheme<'npwp'> = defineScheme({
  id: 'npwp',
  name: 'NPWP',
  characters: DIGITS,
  shortest: OLDER_LENGTH,
  longest: 16,
  mask: ({ length }) => (length > OLDER_LENGTH ? '' : '##.###.###.#-###.###'),
  flaw: placeholder,
  checks: (codes, count) =>
    count === OLDER_LENGTH ? OLDER_CHECKS : codes[0] === 0 ? ZERO_LED_CHECKS : [],
  doubt: (value) => (isSummed(value) || nik.isValid(value) ? undefined : 'unknown-form'),
  notes: (value) => (isSummed(value) ? [] : [{ note: 'shape-only' }]),
  makeRoom,
  variants: ['15', '16'],
  draw: (random, length) => `${length === '16' ? '0' : ''}${random.characters(11)}000`
})
