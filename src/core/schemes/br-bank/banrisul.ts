/** Banrisul's branch suffix is two digits, NC, and the second can send the first back for a retry. */
import type { Check } from '../../arithmetic/check.ts'
import { luhnCheck, weighted } from '../../arithmetic/weighted.ts'
import { decode, type Codes } from '../../text/characters.ts'
import { span } from '../../verdict.ts'

const FIRST = luhnCheck(4)
const SECOND = weighted({
  at: 5,
  weights: [6, 5, 4, 3, 2],
  modulus: 11,
  digit: (r) => (r === 1 ? undefined : (11 - r) % 11)
})

/** The branch with its right N, which is raised by one where the Luhn digit leaves no C. */
function withFirstDigit(codes: Codes): Codes {
  const settled = codes.slice(0, 6)
  settled[4] = Number(FIRST.expected(settled))
  if (SECOND.expected(settled) === undefined) settled[4] = (settled[4] + 1) % 10
  return settled
}

function expected(codes: Codes): string {
  const settled = withFirstDigit(codes)
  return `${settled[4]!}${SECOND.expected(settled)!}`
}

function holds(codes: Codes): boolean {
  return expected(codes) === decode(codes, 6, 4)
}

export const banrisulBranch: Check = {
  at: 4,
  covers: span(0, 6),
  holds,
  expected,
  explain: (codes) => ({
    ...SECOND.explain(withFirstDigit(codes)),
    expected: expected(codes),
    found: decode(codes, 6, 4),
    holds: holds(codes)
  })
}
