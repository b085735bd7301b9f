import { uuidv7 } from 'uuidv7'
import { compact } from '../../core/text/characters.ts'
import { partsOf, type Account, type AccountDetails } from '../../shared/bank/account.ts'
import type { Parameters, SqlValue, Store } from '../store/store.ts'

type AccountRow = Omit<Account, 'unchecked' | 'wasTypedTwice' | 'isArchived'> & {
  readonly unchecked: string
  readonly wasTypedTwice: number
  readonly isArchived: number
}

const COLUMNS = `id, accounts.holder, document, kind, number, purpose, unchecked,
  was_typed_twice AS wasTypedTwice, archived_at IS NOT NULL AS isArchived`

/** `from` is the rest of the query, from its FROM on. */
export function selectAccounts(store: Store, from: string, ...parameters: Parameters): Account[] {
  return store.all<AccountRow>(`SELECT ${COLUMNS} ${from}`, ...parameters).map((row) => ({
    ...row,
    unchecked: JSON.parse(row.unchecked) as Account['unchecked'],
    wasTypedTwice: row.wasTypedTwice === 1,
    isArchived: row.isArchived === 1
  }))
}

export function accountById(store: Store, id: string): Account | undefined {
  return selectAccounts(store, 'FROM accounts WHERE id = ?', id)[0]
}

/** An account's own part, as somebody might say it: with no hyphen and no leading zeros. */
export function accountKey(text: string): string {
  return compact(text).replace(/^0+/, '')
}

function keyOf({ kind, number }: Pick<Account, 'kind' | 'number'>): string {
  return accountKey(partsOf(kind, number).account ?? '')
}

/** A branch is the same with or without its own check digit. */
export function bareNumber(number: string): string {
  return number.replace(/-\w+ /, ' ')
}

export function accountsNumbered(
  store: Store,
  account: Pick<Account, 'kind' | 'number'>
): Account[] {
  return selectAccounts(store, 'FROM accounts WHERE account_key = ?', keyOf(account)).filter(
    ({ number }) => bareNumber(number) === bareNumber(account.number)
  )
}

function columnsOf(details: AccountDetails): Record<string, SqlValue> {
  const { holder, document, kind, number, purpose } = details
  return {
    holder,
    document,
    kind,
    number,
    purpose,
    account_key: keyOf(details),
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
