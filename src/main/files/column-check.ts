/** Checks one column of a file, and imports nothing. */
import type { Scheme, Verdict } from '../../core/index.ts'
import type { Refusal } from '../../shared/refusal.ts'
import { Refused } from '../base/refused.ts'
import { checkMending, identifierIn } from './damage.ts'
import type { Cell } from './sheet.ts'

export type CellFinding<Id extends string> =
  | { readonly text: string; readonly verdict: Verdict<Id>; readonly hadLostZeros: boolean }
  /** The spreadsheet has ruined it, and no scheme can say more. */
  | { readonly text: string; readonly refusal: Refusal }

export function checkCell<Id extends string>(scheme: Scheme<Id>, cell: Cell = ''): CellFinding<Id> {
  try {
    const text = identifierIn(cell)
    return { text, ...checkMending(scheme, text) }
  } catch (error) {
    if (error instanceof Refused) return { text: String(cell), refusal: error.refusal }
    throw error
  }
}

/** Why a number cannot be relied on, if it cannot. */
export function problemIn(finding: CellFinding<string>): Refusal | undefined {
  if ('refusal' in finding) return finding.refusal
  const { verdict } = finding
  if (verdict.status === 'valid') return undefined
  return verdict.status === 'invalid' ? { code: 'invalidNumber', verdict } : { code: 'unverified' }
}
