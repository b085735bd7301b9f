import type { Codes } from '../text/characters.ts'
import type { Span } from '../verdict.ts'

/** One check digit, or a pair that is worked out together, at a known place in a number. */
export interface Check {
  /** Where the check characters begin. */
  readonly at: number
  /** All that can make it fail: what is summed, and the check characters themselves. */
  readonly covers: Span
  holds(codes: Codes): boolean
  /** The characters that belong at `at`, unless the rule has none for this sum. */
  expected(codes: Codes): string | undefined
  explain(codes: Codes): Working
}

interface Outcome {
  readonly expected: string | undefined
  readonly found: string
  readonly holds: boolean
  /** Worked out for interest only: the verdict does not rest on it. */
  readonly advisory?: boolean
}

export interface WeightedStep {
  readonly character: string
  readonly value: number
  readonly weight: number
  readonly product: number
  /** What joins the sum: the product, or its digits added together where the rule folds it. */
  readonly term: number
}

export interface WeightedWorking extends Outcome {
  readonly method: 'weighted' | 'folded'
  readonly steps: readonly WeightedStep[]
  readonly sum: number
  readonly modulus: number
  readonly remainder: number
}

export interface RunningStep {
  readonly character: string
  readonly value: number
  /** The state once this character has been taken in. */
  readonly running: number
}

/** A method that carries a state along the number instead of adding products. */
export interface RunningWorking extends Outcome {
  readonly method: 'verhoeff' | 'mod97' | 'crc16'
  readonly steps: readonly RunningStep[]
  readonly remainder: number
}

/** The calculation of one check, as data. */
export type Working = WeightedWorking | RunningWorking

export function positions(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i)
}

/** Longer numbers are rare enough to have their checks built on the spot. */
const LONGEST_KEPT = 48

/** For numbers of many lengths: builds the checks of each length once. */
export function perLength(build: (length: number) => Check): (length: number) => readonly Check[] {
  const kept = Array.from<readonly Check[] | undefined>({ length: LONGEST_KEPT + 1 })
  return (length) => (length > LONGEST_KEPT ? [build(length)] : (kept[length] ??= [build(length)]))
}

/** Writes each check's characters in turn. Returns the first check that has none, if any. */
export function fillIn(checks: readonly Check[], codes: Codes): Check | undefined {
  for (const check of checks) {
    const expected = check.expected(codes)
    if (expected === undefined) return check
    for (let i = 0; i < expected.length; i++) codes[check.at + i] = expected.charCodeAt(i) - 48
  }
  return undefined
}
