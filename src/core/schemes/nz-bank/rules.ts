/**
 * The sums of New Zealand's banks, known from implementations of Inland Revenue's specification.
 * They run over sixteen digits: bank (2), branch (4), base (7) and suffix (3). Each rule's last
 * weight is 1, so the digit that it falls on serves as the check digit.
 */
import type { Check } from '../../arithmetic/check.ts'
import { toMultipleOf, weighted } from '../../arithmetic/weighted.ts'

export const END_OF_BASE = 12
const END_OF_SUFFIX = 15

function ofBase(modulus: number, weights: number[]): Check {
  return weighted({ at: END_OF_BASE, weights, ...toMultipleOf(modulus) })
}

function ofSuffix(modulus: number, weights: number[]): Check {
  return weighted({ at: END_OF_SUFFIX, weights, ...toMultipleOf(modulus), folded: true })
}

const WITH_BRANCH = ofBase(11, [6, 3, 7, 9, 0, 10, 5, 8, 4, 2])
const WITHOUT_BRANCH = ofBase(11, [0, 10, 5, 8, 4, 2])
const BY_TEN = ofBase(10, [1, 7, 3, 1, 7, 3])
const BY_TEN_WITH_SUFFIX = ofSuffix(10, [1, 3, 7, 1, 3, 7, 1, 3, 7])

const EXCEPTIONS: Record<string, Check> = {
  '08': ofBase(11, [7, 6, 5, 4, 3, 2]),
  '09': ofSuffix(11, [0, 0, 0, 5, 4, 3, 2, 0, 0]),
  '25': BY_TEN,
  '26': BY_TEN_WITH_SUFFIX,
  '28': BY_TEN_WITH_SUFFIX,
  '29': BY_TEN_WITH_SUFFIX,
  '33': BY_TEN
}

/** Bank 31 has no check. */
export function checkOf(bank: string, base: string): Check | undefined {
  if (bank === '31') return undefined
  return EXCEPTIONS[bank] ?? (Number(base) < 990000 ? WITH_BRANCH : WITHOUT_BRANCH)
}

/** These two banks are newer than the specification, and are only taken to use the usual sum. */
export function isUnconfirmed(bank: string): boolean {
  return bank === '05' || bank === '88'
}
