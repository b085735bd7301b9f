import { checkBankFields } from '../../core/index.ts'
import type { Account, bankCalls } from '../../shared/contract/bank.ts'
import type { ParsedInputOf } from '../../shared/contract/calls.ts'
import { taxIdScheme } from '../../shared/id-kinds.ts'
import type { Handlers } from '../counter.ts'
import { accepted, found, refused } from '../refused.ts'
import { once } from '../store/once.ts'
import { accountById, accountsHeldBy, accountsOf, insertAccount } from './accounts.ts'

function checkedAccount(input: ParsedInputOf<'accounts.save'>): Omit<Account, 'id'> {
  const { holder, document, accountAgain } = input
  const taxId = accepted(taxIdScheme(document).check(document), 'document')
  const { status, value } = accepted(checkBankFields(input), 'account')
  if (status === 'unverified') {
    if (!accountAgain) throw refused('typeAgain').at('accountAgain')
    const again = checkBankFields({ ...input, account: accountAgain })
    if (!('value' in again) || again.value !== value)
      throw refused('entriesDiffer').at('accountAgain')
  }
  return { holder, document: taxId.value, number: value, verified: status === 'valid' }
}

export const bankHandlers: Handlers<typeof bankCalls> = {
  'accounts.save': ({ store }, input) => {
    const id = once(store, input.key, () => {
      const account = checkedAccount(input)
      const same = accountsOf(store, account.document).find(
        ({ number }) => number === account.number
      )
      if (same) throw refused('accountOnFile', { name: same.holder }).at('account')
      return insertAccount(store, account)
    })
    return found(accountById(store, id))
  },

  'accounts.search': ({ store }, { query }) => {
    const verdict = taxIdScheme(query).check(query)
    return verdict.status === 'invalid'
      ? accountsHeldBy(store, query)
      : accountsOf(store, verdict.value)
  }
}
