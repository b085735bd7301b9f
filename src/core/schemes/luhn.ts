/** Any number that ends in a Luhn digit (ISO/IEC 7812-1): loyalty cards, IMEIs and many more. */
import { perLength, type Check } from '../arithmetic/check.ts'
import { luhnCheck } from '../arithmetic/weighted.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Scheme } from '../scheme.ts'
import { DIGITS } from '../text/characters.ts'
import { groupsOfFour } from '../text/mask.ts'
import { MAX_TEXT_LENGTH } from '../text/reader.ts'

export const luhnChecks: (length: number) => readonly Check[] = perLength((length) =>
  luhnCheck(length - 1)
)

export const luhn: Scheme<'luhn'> = defineScheme({
  id: 'luhn',
  name: 'Luhn',
  characters: DIGITS,
  shortest: 2,
  longest: MAX_TEXT_LENGTH,
  mask: ({ length }) => groupsOfFour(length),
  checks: (_codes, count) => luhnChecks(count),
  siftable: true,
  makeRoom: (body) => `${body}0`,
  variants: ['8', '10', '15', '16'],
  draw: (random, length) => random.characters(Number(length) - 1)
})
