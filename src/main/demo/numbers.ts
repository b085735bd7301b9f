import type { Checked, Scheme, Verdict } from '../../core/index.ts'
import { accepted } from '../refused.ts'

export function valueOf<Id extends string>(verdict: Verdict<Id>): Checked<Id> {
  return accepted(verdict, 'demo').value
}

/** The same person gets the same number in every run. */
export function numberFor<Id extends string>(
  person: string,
  scheme: Scheme<Id>,
  variant?: string
): Checked<Id> {
  return valueOf(scheme.check(scheme.generate({ seed: person, variant })))
}
