import { uuidv7 } from 'uuidv7'
import type { Account } from '../../shared/contract/bank.ts'
import { LIMITS } from '../../shared/limits.ts'
import { wordsQuery } from '../store/search.ts'
import type { Parameters, Store } from '../store/store.ts'

type AccountRow = Omit<Account, 'verified'> & { readonly verified: number }

/** The newest first. */
function accountsWhere(store: Store, condition: string, ...parameters: Parameters): Account[] {
  const sql = `SELECT id, holder, document, number, verified FROM accounts
               WHERE ${condition} ORDER BY row DESC LIMIT ${LIMITS.results}`
  return store
    .all<AccountRow>(sql, ...parameters)
    .map((row) => ({ ...row, verified: row.verified === 1 }))
}

export function accountById(store: Store, id: string): Account | undefined {
  return accountsWhere(store, 'id = ?', id)[0]
}

export function accountsOf(store: Store, document: Account['document']): Account[] {
  return accountsWhere(store, 'document = ?', document)
}

export function accountsHeldBy(store: Store, text: string): Account[] {
  const words = wordsQuery(text)
  if (!words) return accountsWhere(store, 'TRUE')
  return accountsWhere(
    store,
    'row IN (SELECT rowid FROM accounts_search WHERE accounts_search MATCH ?)',
    words
  )
}

export function insertAccount(store: Store, account: Omit<Account, 'id'>): string {
  const id = uuidv7()
  store.insert('accounts', { id, ...account, verified: Number(account.verified), ...store.stamp() })
  return id
}
