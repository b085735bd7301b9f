import { uuidv7 } from 'uuidv7'
import { keyOf, ownKeyOf, type Keyed } from '../../../shared/bank/account-key.ts'
import type { Account, AccountDetails } from '../../../shared/bank/account.ts'
import { boxesOf, checkAccount } from '../../../shared/bank/typed-account.ts'
import { flagOf } from '../../../shared/flags.ts'
import type { SqlParameters, SqlValue, Store } from '../../store/store.ts'

type AccountRow = Omit<Account, 'flag' | 'unchecked' | 'wasTypedTwice' | 'isArchived'> & {
  readonly unchecked: string
  readonly wasTypedTwice: number
  readonly isVouched: number
  readonly isArchived: number
}

const COLUMNS = `id, accounts.holder, document, kind, number, type, purpose, unchecked,
  was_typed_twice AS wasTypedTwice, is_vouched AS isVouched, archived_at IS NOT NULL AS isArchived`

/** It is checked as it is read, since the rules may have changed since it was stored. */
function accountOf({ isVouched, ...row }: AccountRow): Account {
  const verdict = checkAccount(boxesOf(row.kind, row.number))
  return {
    ...row,
    flag: flagOf(verdict, isVouched === 1),
    unchecked: JSON.parse(row.unchecked) as Account['unchecked'],
    wasTypedTwice: row.wasTypedTwice === 1,
    isArchived: row.isArchived === 1
  } as Account
}

/** `from` is the rest of the query, from its FROM on. */
export function selectAccounts(
  store: Store,
  from: string,
  ...parameters: SqlParameters
): Account[] {
  return store.all<AccountRow>(`SELECT ${COLUMNS} ${from}`, ...parameters).map(accountOf)
}

export function accountById(store: Store, id: string): Account | undefined {
  return selectAccounts(store, 'FROM accounts WHERE id = ?', id)[0]
}

export function accountsNumbered(store: Store, account: Keyed): Account[] {
  const from = 'FROM accounts WHERE account_key = ?'
  return selectAccounts(store, from, ownKeyOf(account)).filter(
    (each) => keyOf(each) === keyOf(account)
  )
}

function columnsOf(details: AccountDetails): Record<string, SqlValue> {
  const { holder, document, kind, number, type, purpose } = details
  return {
    holder,
    document,
    kind,
    number,
    type,
    purpose,
    is_vouched: Number(details.flag === 'vouched'),
    account_key: ownKeyOf(details),
    unchecked: JSON.stringify(details.unchecked),
    was_typed_twice: Number(details.wasTypedTwice)
  }
}

export function insertAccount(store: Store, details: AccountDetails): string {
  const id = uuidv7()
  store.insert('accounts', { id, ...columnsOf(details), ...store.stamp() })
  return id
}

export function updateAccount(store: Store, id: string, details: AccountDetails): void {
  store.update('accounts', id, columnsOf(details))
}
