/** Numbers that are on file although our rules refuse them. None of them is ever `Checked`. */
import type { Fault, Verdict } from '../core/index.ts'

/** A manager has vouched for it, or it was stored under earlier rules and fails today's. */
export type Flag = 'vouched' | 'fails'

export function flagOf(verdict: Verdict, isVouched: boolean): Flag | null {
  if (isVouched) return 'vouched'
  return verdict.status === 'invalid' ? 'fails' : null
}

/** No document shows any of these, so there is nothing to vouch for. */
const NEVER_REAL: readonly Fault['reason'][] = [
  'empty',
  'oversize',
  'character',
  'placeholder',
  'missing-part',
  'missing-operation'
]

const LONGEST_VOUCHED = 80

export function mayBeVouchedFor({ reason }: Fault, text: string): boolean {
  const isNumberLike = /[\d@]/.test(text)
  return !NEVER_REAL.includes(reason) && isNumberLike && text.length <= LONGEST_VOUCHED
}
