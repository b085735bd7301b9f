/**
 * The banks whose check digits are known. All but Nubank follow Icatu Seguros' compilation of bank
 * rules; Nubank's is known from implementations. Weights end at the check digit, so where there are
 * more of them than the account has digits, the first four fall on the branch.
 */
import type { Check } from '../../arithmetic/check.ts'
import { verhoeffCheck } from '../../arithmetic/verhoeff.ts'
import {
  elevenLess,
  luhnCheck,
  REMAINDER_OF_ELEVEN,
  toMultipleOf,
  weighted,
  type Weighting
} from '../../arithmetic/weighted.ts'
import { zeroPadded } from '../../text/parts.ts'
import { bancoDoBrasilAccount } from './banco-do-brasil.ts'
import { account, BRANCH_WIDTH, type AccountRule, type Bank } from './bank.ts'
import { banrisulBranch } from './banrisul.ts'
import { caixaAccount } from './caixa.ts'

function weights(
  list: number[],
  outcome: Pick<Weighting, 'modulus' | 'digit'>
): (at: number) => Check {
  return (at) => weighted({ at, weights: list, ...outcome })
}

const SANTANDER_TYPES = '01 02 03 05 07 09 13 27 35 37 43 45 46 48 50 53 60 92'.split(' ')

// The published rule puts 00 between branch and type, which adds nothing to the sum.
const santanderSum = account(8, weights([9, 7, 3, 1, 9, 7, 1, 3, 1, 9, 7, 3], toMultipleOf(10)))

const santanderAccount: AccountRule = {
  width: santanderSum.width,
  forms: (groups) =>
    santanderSum
      .forms(groups)
      .map((form) =>
        SANTANDER_TYPES.includes(form.account.slice(0, 2))
          ? form
          : { ...form, doubtIfPassed: 'unknown-account-type' }
      ),
  sample: { prefixes: SANTANDER_TYPES, digits: 6 }
}

const nubankAccount: AccountRule = {
  width: 12,
  // Leading zeros change a Verhoeff digit, so they are dropped rather than added.
  forms: (groups) => {
    const digits = zeroPadded(groups.join(''), 1)
    return [{ account: digits, check: verhoeffCheck(BRANCH_WIDTH + digits.length, BRANCH_WIDTH) }]
  },
  sample: { prefixes: ['1', '5', '9'], digits: 7 }
}

export const BANKS: readonly Bank[] = [
  {
    code: '001',
    name: 'Banco do Brasil',
    branch: weights([5, 4, 3, 2], elevenLess('0', 'X'))(BRANCH_WIDTH),
    account: bancoDoBrasilAccount,
    example: { branch: '1584-9', account: '00210169-6' }
  },
  {
    code: '033',
    name: 'Santander',
    account: santanderAccount,
    example: { branch: '0189', account: '01017417-9' }
  },
  {
    code: '041',
    name: 'Banrisul',
    branch: banrisulBranch,
    account: account(9, weights([3, 2, 4, 7, 6, 5, 4, 3, 2], elevenLess('0', '6'))),
    example: { branch: '2664-18', account: '358507670-6' }
  },
  {
    code: '104',
    name: 'Caixa',
    account: caixaAccount,
    example: { branch: '2004', account: '00100000448-6' }
  },
  {
    code: '237',
    name: 'Bradesco',
    branch: weights([5, 4, 3, 2], elevenLess('0', 'P'))(BRANCH_WIDTH),
    account: account(7, weights([2, 7, 6, 5, 4, 3, 2], elevenLess('0', 'P'))),
    example: { branch: '1425-7', account: '0238069-2' }
  },
  {
    code: '260',
    name: 'Nubank',
    account: nubankAccount,
    example: { branch: '0001', account: '5216125-0' }
  },
  {
    code: '341',
    name: 'Itaú',
    account: account(5, luhnCheck),
    example: { branch: '2545', account: '02366-1' }
  },
  {
    code: '356',
    name: 'Real',
    account: account(7, weights([8, 1, 4, 7, 2, 2, 5, 9, 3, 9, 5], elevenLess('1', '0'))),
    example: { branch: '1835', account: '5711460-9' },
    note: { note: 'closed-bank' }
  },
  {
    code: '399',
    name: 'HSBC',
    account: account(6, weights([8, 9, 2, 3, 4, 5, 6, 7, 8, 9], REMAINDER_OF_ELEVEN)),
    example: { branch: '0007', account: '853838-6' },
    note: { note: 'closed-bank' }
  },
  {
    code: '745',
    name: 'Citibank',
    account: account(10, weights([11, 10, 9, 8, 7, 6, 5, 4, 3, 2], elevenLess('0', '0'))),
    example: { branch: '0075', account: '0007500465-8' },
    note: { note: 'corporate-bank' }
  }
]

export function bankOf(code: string): Bank | undefined {
  return BANKS.find((bank) => bank.code === code)
}
