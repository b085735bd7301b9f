/** IBAN (ISO 13616): a country, two check digits and that country's own account number. */
import { perLength } from '../../arithmetic/check.ts'
import { mod97Check } from '../../arithmetic/mod97.ts'
import { defineScheme } from '../../define-scheme.ts'
import type { Scheme } from '../../scheme.ts'
import { decode, DIGITS, LETTERS, type Codes } from '../../text/characters.ts'
import { misplacedCharacter } from '../../text/layout.ts'
import { groupsOfFour } from '../../text/mask.ts'
import { span, type Fault } from '../../verdict.ts'
import { LAYOUTS } from './layouts.ts'

const checks = perLength(mod97Check)

function layoutOf(codes: Codes, count: number): string | undefined {
  return count < 2 ? undefined : LAYOUTS.get(decode(codes, 2))
}

function lengths(codes: Codes, count: number): number[] | undefined {
  const layout = layoutOf(codes, count)
  return layout ? [layout.length] : undefined
}

function flaw(codes: Codes, count: number): Fault | undefined {
  const layout = layoutOf(codes, count)
  const misplaced = misplacedCharacter(codes, count, layout ?? 'AA##')
  if (misplaced || count < 2 || layout) return misplaced
  return { reason: 'unknown-country', span: span(0, 2) }
}

export const iban: Scheme<'iban'> = defineScheme({
  id: 'iban',
  name: 'IBAN',
  characters: DIGITS + LETTERS,
  shortest: 15,
  longest: 34,
  lengths,
  mask: ({ length }) => groupsOfFour(length),
  flaw,
  checks: (_codes, count) => checks(count),
  notes: (value) => [{ note: 'country', country: value.slice(0, 2) }],
  makeRoom: (body) => `${body.slice(0, 2)}00${body.slice(2)}`,
  variants: ['BR', 'DE', 'GB', 'NL', 'PT'],
  draw: (random, country) =>
    country +
    LAYOUTS.get(country)!
      .slice(4)
      .replace(/./g, (slot) => random.pick(slot === 'A' ? LETTERS : DIGITS))
})
