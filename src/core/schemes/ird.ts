/**
 * New Zealand's IRD number, which is also a business's GST number: eight or nine digits, the last a
 * check digit. Where the first weights give 10, a second set is used. The rule is known from
 * implementations (python-stdnum). No upper limit is held to, since the numbers in use keep rising.
 */
import { toMultipleOf, weighted } from '../arithmetic/weighted.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Scheme } from '../scheme.ts'
import { DIGITS } from '../text/characters.ts'
import { span } from '../verdict.ts'

const WEIGHTS = [
  [3, 2, 7, 6, 5, 4, 3, 2],
  [7, 4, 3, 2, 5, 2, 7, 6]
]

const [EIGHT, NINE] = [7, 8].map((at) =>
  WEIGHTS.map((weights) => weighted({ at, weights: weights.slice(-at), ...toMultipleOf(11) }))
)

export const ird: Scheme<'ird'> = defineScheme({
  id: 'ird',
  name: 'GST number',
  characters: DIGITS,
  shortest: 8,
  longest: 9,
  mask: ({ length }) => (length > 8 ? '###-###-###' : '##-###-###'),
  flaw: (codes, count) =>
    count >= 8 && codes[0] === 0 && (count === 8 || codes[1] === 0)
      ? { reason: 'unknown-prefix', span: span(0, count - 7) }
      : undefined,
  checks: (codes, count) => {
    const [first, second] = (count === 8 ? EIGHT : NINE)!
    return [first!.expected(codes) === undefined ? second! : first!]
  },
  makeRoom: (body) => `${body}0`,
  variants: ['8', '9'],
  draw: (random, length) =>
    `${length === '9' ? 1 : random.between(1, 9)}${random.characters(Number(length) - 2)}`
})
