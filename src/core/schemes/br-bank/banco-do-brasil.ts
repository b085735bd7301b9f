/**
 * A Banco do Brasil savings account is a variation of two digits, then the current account's number
 * padded to seven. Its rule is known from implementations, and for variation 51 alone.
 */
import { elevenLess, weighted } from '../../arithmetic/weighted.ts'
import { zeroPadded } from '../../text/parts.ts'
import type { Reason } from '../../verdict.ts'
import { account, BRANCH_WIDTH, type AccountForm, type AccountRule } from './bank.ts'

export const USUAL_VARIATION = '51'
const VARIATIONS = [USUAL_VARIATION, '01', '91', '96']
const SAVINGS_WIDTH = 9

const WEIGHTS = [9, 8, 7, 6, 5, 4, 3, 2]
const OUTCOME = elevenLess('0', 'X')
const CURRENT = account(8, (at) => weighted({ at, weights: WEIGHTS, ...OUTCOME }))
const SAVINGS_CHECK = weighted({
  at: BRANCH_WIDTH + SAVINGS_WIDTH,
  weights: [2, ...WEIGHTS],
  ...OUTCOME
})

function savings(account: string): AccountForm[] {
  const variation = account.slice(0, 2)
  if (account.length !== SAVINGS_WIDTH || !VARIATIONS.includes(variation)) return []
  const doubtIfFailed = variation === USUAL_VARIATION ? undefined : 'unconfirmed-rule'
  return [{ account, check: SAVINGS_CHECK, doubtIfFailed, notes: [{ note: 'savings' }] }]
}

function forms(groups: readonly string[]): readonly AccountForm[] | Reason {
  const [variation = '', number = ''] = groups
  const isSetApart = groups.length === 2 && VARIATIONS.includes(variation)
  const typed = isSetApart ? variation + zeroPadded(number, 7) : groups.join('')
  const digits = zeroPadded(typed, CURRENT.width)
  // Variation 01 cannot be told from an account of eight digits with a zero before it.
  if (digits.length === CURRENT.width) return [...CURRENT.forms([digits]), ...savings(typed)]
  const found = savings(digits)
  return found.length > 0
    ? found
    : { reason: 'too-long', count: digits.length + 1, limit: CURRENT.width + 1 }
}

export const bancoDoBrasilAccount: AccountRule = {
  width: SAVINGS_WIDTH,
  forms,
  sample: CURRENT.sample
}
