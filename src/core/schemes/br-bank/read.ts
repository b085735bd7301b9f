/** Takes a Brazilian bank account apart, without yet doing any arithmetic. */
import { compact } from '../../text/characters.ts'
import { digitsFault, faultIn, flattened, split, zeroPadded, type Part } from '../../text/parts.ts'
import type { Fault } from '../../verdict.ts'
import { BRANCH_WIDTH, type Bank } from './bank.ts'
import { bankOf } from './banks.ts'

export type Parts = Record<'bank' | 'branch' | 'account', Part>

export interface Branch {
  readonly code: string
  readonly bank: Bank | undefined
  readonly number: string
  /** The branch's own check characters, if they were given. */
  readonly suffix: string
}

export interface Account {
  /** The digits before the check digit, grouped as they were typed. */
  readonly groups: readonly string[]
  readonly digit: string
}

/** For a bank with no rule here: the width of the account in the Central Bank's Pix directory. */
const ANY_ACCOUNT_WIDTH = 20

const PARTS = /^[\s./]*([^\s/]*)[\s/]*([^\s/-]*(?:\s*-(?:\s*\w{1,2}(?![\w.-])|\w*))?)[\s/]*(.*)$/d

export function partsOf(text: string): Parts {
  return split(text, PARTS, ['bank', 'branch', 'account'])
}

function suffixWidth(bank: Bank | undefined): number {
  return bank?.branch ? bank.branch.covers.end - BRANCH_WIDTH : 1
}

export function readBranch(parts: Parts): Branch | Fault {
  const [number = '', ...rest] = flattened(parts.branch.text).split('-').map(compact)
  const fault = digitsFault(parts.bank, 3) ?? digitsFault(parts.branch, BRANCH_WIDTH, number)
  if (fault) return fault
  const code = zeroPadded(compact(parts.bank.text), 3)
  const bank = bankOf(code)
  const suffix = rest.join('')
  const lacking = suffixWidth(bank) - suffix.length
  if (suffix !== '' && lacking !== 0) {
    const figures = { count: BRANCH_WIDTH + suffix.length, limit: BRANCH_WIDTH + suffixWidth(bank) }
    return faultIn(parts.branch, { reason: lacking > 0 ? 'too-short' : 'too-long', ...figures })
  }
  return { code, bank, number: zeroPadded(number, BRANCH_WIDTH), suffix }
}

/** The last character is the check digit, hyphen or no hyphen, unless `hasDigit` is false. */
export function readAccount(part: Part, bank: Bank | undefined, hasDigit = true): Account | Fault {
  const groups = flattened(part.text)
    .split(/[\s/]+/)
    .map(compact)
    .filter(Boolean)
  const last = groups.pop() ?? ''
  const digit = hasDigit ? last.slice(-1) : ''
  const body = [...groups, last.slice(0, last.length - digit.length)].filter(Boolean)
  const digits = body.join('')
  if (digits === '' && digit !== '')
    return faultIn(part, { reason: 'too-short', count: 1, limit: 2 })
  const fault = digitsFault(part, bank?.account.width ?? ANY_ACCOUNT_WIDTH, digits)
  if (fault?.reason === 'too-long') {
    return { ...fault, count: fault.count + digit.length, limit: fault.limit + digit.length }
  }
  if (!fault && /^0+$/.test(digits)) return faultIn(part, { reason: 'placeholder' })
  return fault ?? { groups: body, digit }
}
