/**
 * IBAN (ISO 13616): a country, two check digits and that country's own account number. The lengths
 * are those of SWIFT's IBAN registry.
 */
import { perLength } from '../arithmetic/check.ts'
import { mod97Check } from '../arithmetic/mod97.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Scheme } from '../scheme.ts'
import { decode, DIGITS, LETTERS, type Codes } from '../text/characters.ts'
import { misplacedCharacter } from '../text/layout.ts'
import { groupsOfFour } from '../text/mask.ts'
import { span, type Fault } from '../verdict.ts'

const COUNTRIES_BY_LENGTH = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU'
}

const LENGTHS = new Map(
  Object.entries(COUNTRIES_BY_LENGTH).flatMap(([length, countries]) =>
    countries.split(' ').map((country) => [country, [Number(length)]] as const)
  )
)

/** How test accounts are laid out: # is a digit and A a letter. */
const SAMPLE_LAYOUTS: Record<string, string> = {
  BR: `${'#'.repeat(23)}A#`,
  DE: '#'.repeat(18),
  GB: `AAAA${'#'.repeat(14)}`,
  NL: `AAAA${'#'.repeat(10)}`,
  PT: '#'.repeat(21)
}

const checks = perLength(mod97Check)

function flaw(codes: Codes, count: number): Fault | undefined {
  const misplaced = misplacedCharacter(codes, count, 'AA##')
  if (misplaced || count < 2 || LENGTHS.has(decode(codes, 2))) return misplaced
  return { reason: 'unknown-country', span: span(0, 2) }
}

export const iban: Scheme<'iban'> = defineScheme({
  id: 'iban',
  name: 'IBAN',
  characters: DIGITS + LETTERS,
  shortest: 15,
  longest: 34,
  lengths: (codes, count) => (count < 2 ? undefined : LENGTHS.get(decode(codes, 2))),
  mask: ({ length }) => groupsOfFour(length),
  flaw,
  checks: (_codes, count) => checks(count),
  notes: (value) => [{ note: 'country', country: value.slice(0, 2) }],
  makeRoom: (body) => `${body.slice(0, 2)}00${body.slice(2)}`,
  variants: Object.keys(SAMPLE_LAYOUTS),
  draw: (random, country) =>
    country +
    SAMPLE_LAYOUTS[country]!.replace(/./g, (slot) => random.pick(slot === '#' ? DIGITS : LETTERS))
})
