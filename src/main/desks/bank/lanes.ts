import type { Account } from '../../../shared/bank/account.ts'
import { numberText } from '../../../shared/bank/wording.ts'
import { said } from '../../../shared/deed.ts'
import type { TableRules } from '../../lanes/rules.ts'
import { suspect, type ClashRules } from '../../lanes/suspects.ts'
import type { Store } from '../../store/store.ts'
import { accountById, accountsNumbered } from './accounts.ts'
import { isSameEntry } from './entry.ts'

/** The accounts in use that are one entry with this one, the oldest first. */
function twinsOf(store: Store, id: string): Account[] {
  const account = accountById(store, id)
  const twins = account
    ? accountsNumbered(store, account).filter(
        (each) => !each.isArchived && isSameEntry(each, account)
      )
    : []
  return twins.sort((a, b) => (a.id < b.id ? -1 : 1))
}

export const bankTables: TableRules = {
  // Field by field, one lane's number could end up with another lane's holder.
  accounts: {
    rule: 'whole',
    arrived(store, { id }) {
      const [first, second] = twinsOf(store, String(id))
      if (second) suspect(store, 'account', first?.id)
    }
  }
}

export const bankClashes: ClashRules = {
  account: {
    look(store, id) {
      const [first, second] = twinsOf(store, id)
      const remedies = [{ id: 'archive', label: said('bank.keepFirst') }]
      return first && second && { facts: `${first.holder} · ${numberText(first)}`, remedies }
    },
    mend(store, id) {
      for (const later of twinsOf(store, id).slice(1)) store.archive('accounts', later.id)
    }
  }
}
