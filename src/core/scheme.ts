import type { Working } from './arithmetic/check.ts'
import type { TypingVerdict, Verdict } from './verdict.ts'

export interface Explanation<Id extends string = string> {
  readonly verdict: Verdict<Id>
  /** One for each check digit. Empty when the text is too malformed to calculate with. */
  readonly workings: readonly Working[]
}

export interface GenerateOptions {
  /** The same seed gives the same number. Without one, any number. */
  readonly seed?: number | string
  /** One of the scheme's `variants`: a card brand, a bank, a state. */
  readonly variant?: string
}

/** One kind of number. Only `generate` can throw, and only for an unknown variant. */
export interface Scheme<Id extends string = string> {
  readonly id: Id
  /** What the number is called where it is issued. */
  readonly name: string
  /** The characters that carry meaning, separators aside. */
  readonly characters: string
  readonly variants: readonly string[]
  /** True exactly when `check(text).status` is `'valid'`, but several times as fast. */
  readonly isValid: (text: string) => boolean
  readonly check: (text: string) => Verdict<Id>
  /** As `check`, but a text that more typing could put right is `'incomplete'`. */
  readonly checkTyping: (text: string) => TypingVerdict<Id>
  /** Groups a whole or partial number as it is printed. Unreadable text comes back unchanged. */
  readonly format: (text: string) => string
  /** Adds the check digits to a number that lacks them. A fault's span refers to `body`. */
  readonly complete: (body: string) => Verdict<Id>
  /** A valid number for tests, in canonical form. It may by chance be somebody's. */
  readonly generate: (options?: GenerateOptions) => string
  readonly explain: (text: string) => Explanation<Id>
}
