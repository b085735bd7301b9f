/**
 * CPF, the Brazilian taxpayer number of a person: nine digits and two check digits, issued by the
 * Receita Federal. The ninth digit names the fiscal region that issued it.
 */
import { REMAINDER_OF_ELEVEN, weighted } from '../arithmetic/weighted.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Scheme } from '../scheme.ts'
import { DIGITS, type Codes } from '../text/characters.ts'
import { span, type Fault } from '../verdict.ts'

const LENGTH = 11

const CHECKS = [
  weighted({ at: 9, weights: [1, 2, 3, 4, 5, 6, 7, 8, 9], ...REMAINDER_OF_ELEVEN }),
  weighted({ at: 10, weights: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], ...REMAINDER_OF_ELEVEN })
]

/** The states of each fiscal region, by the ninth digit. */
const REGIONS = [
  ['RS'],
  ['DF', 'GO', 'MS', 'MT', 'TO'],
  ['AC', 'AM', 'AP', 'PA', 'RO', 'RR'],
  ['CE', 'MA', 'PI'],
  ['AL', 'PB', 'PE', 'RN'],
  ['BA', 'SE'],
  ['MG'],
  ['ES', 'RJ'],
  ['SP'],
  ['PR', 'SC']
]

/** Eleven equal digits pass the arithmetic, which is why people type them to get past a form. */
function placeholder(codes: Codes, count: number): Fault | undefined {
  if (count !== LENGTH) return undefined
  for (let i = 1; i < LENGTH; i++) if (codes[i] !== codes[0]) return undefined
  return { reason: 'placeholder', span: span(0, LENGTH) }
}

export const cpf: Scheme<'cpf'> = defineScheme({
  id: 'cpf',
  name: 'CPF',
  characters: DIGITS,
  shortest: LENGTH,
  longest: LENGTH,
  mask: '###.###.###-##',
  flaw: placeholder,
  checks: () => CHECKS,
  siftable: true,
  notes: (value) => [{ note: 'fiscal-region', states: REGIONS[Number(value[8])]! }],
  makeRoom: (body) => `${body}00`,
  variants: REGIONS.flat().sort(),
  draw: (random, state) =>
    `${random.characters(8)}${REGIONS.findIndex((states) => states.includes(state))}`
})
