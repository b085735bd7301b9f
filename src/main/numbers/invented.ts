import type { Checked, Scheme, Verdict } from '../../core/index.ts'
import { accepted } from '../base/refused.ts'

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

/** Swaps the first neighbours, from the middle on, whose swap the check digit notices. */
export function mistyped(number: string, isValid: (text: string) => boolean, at = 5): string {
  const swapped =
    number.slice(0, at) + number.charAt(at + 1) + number.charAt(at) + number.slice(at + 2)
  return isValid(swapped) ? mistyped(number, isValid, at + 1) : swapped
}
