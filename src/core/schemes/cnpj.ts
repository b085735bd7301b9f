/**
 * CNPJ, the Brazilian company number, formerly CGC: a root of eight characters, a branch of four
 * and two check digits. Since July 2026 root and branch may hold any letter, worth its ASCII value
 * less 48 (Nota Técnica Conjunta 2025.001).
 */
import { luhnCheck, modulo11Check } from '../arithmetic/weighted.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Scheme } from '../scheme.ts'
import { characterOf, DIGITS, encode, isDigit, LETTERS, type Codes } from '../text/characters.ts'
import { span, type Fault } from '../verdict.ts'

const LENGTH = 14
const CHECKS = [modulo11Check(12), modulo11Check(13)]

/** Old roots end in a Luhn digit. Most newer ones do not, so it is reported and never enforced. */
const OLD_ROOT_CHECK = luhnCheck(7)

function hasNumericRoot(value: string): boolean {
  return /^\d{8}/.test(value)
}

function flaw(codes: Codes, count: number): Fault | undefined {
  for (let i = 12; i < count; i++) {
    if (isDigit(codes[i]!)) continue
    return { reason: 'digit-expected', character: characterOf(codes[i]!), span: span(i) }
  }
  if (count !== LENGTH) return undefined
  for (let i = 0; i < LENGTH; i++) if (codes[i] !== 0) return undefined
  return { reason: 'placeholder', span: span(0, LENGTH) }
}

export const cnpj: Scheme<'cnpj'> = defineScheme({
  id: 'cnpj',
  name: 'CNPJ',
  characters: DIGITS + LETTERS,
  shortest: LENGTH,
  longest: LENGTH,
  mask: '##.###.###/####-##',
  flaw,
  checks: () => CHECKS,
  siftable: true,
  advisoryChecks: (value) => (hasNumericRoot(value) ? [OLD_ROOT_CHECK] : []),
  notes: (value) =>
    hasNumericRoot(value)
      ? [{ note: 'old-root-digit', agrees: OLD_ROOT_CHECK.holds(encode(value)) }]
      : [],
  makeRoom: (body) => `${body}00`,
  variants: ['numeric', 'alphanumeric'],
  draw: (random, variant) =>
    variant === 'numeric' ? `${random.characters(8)}0001` : random.characters(12, DIGITS + LETTERS)
})
