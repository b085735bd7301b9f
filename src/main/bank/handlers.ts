import { schemes } from '../../core/index.ts'
import { ACCOUNT_KINDS, type Account, type AccountDetails } from '../../shared/bank/account.ts'
import { accountSlipOf, numberText } from '../../shared/bank/wording.ts'
import type { bankCalls } from '../../shared/contract/bank.ts'
import { distinct } from '../../shared/distinct.ts'
import { taxIdScheme, taxIdText } from '../../shared/id-kinds.ts'
import { LIMITS } from '../../shared/limits.ts'
import { voiceAt, type Counter, type Handlers } from '../counter.ts'
import { printOnceSaved, printOnRequest } from '../devices/printing.ts'
import { found } from '../refused.ts'
import { settingsOf } from '../setup/settings.ts'
import { audit } from '../staff/audit.ts'
import { historyOf, noteChanges, type Snapshot } from '../store/history.ts'
import { once } from '../store/once.ts'
import { matching } from '../store/search.ts'
import type { Store } from '../store/store.ts'
import {
  accountById,
  accountKey,
  accountsNumbered,
  insertAccount,
  selectAccounts,
  updateAccount
} from './accounts.ts'
import { review, type Entry } from './entry.ts'

function byNumber(store: Store, text: string): Account[] {
  const document = taxIdScheme(text).check(text)
  const whole = ACCOUNT_KINDS.flatMap((kind) => {
    const verdict = schemes[kind].check(text)
    return 'value' in verdict ? accountsNumbered(store, { kind, number: verdict.value }) : []
  })
  const key = accountKey(text)
  // Its beginning will do, once there is enough of it: people leave the check digit off.
  const last = key.length >= 4 && /\d/.test(key) ? `${key}~` : key
  const sql = 'FROM accounts WHERE document = ? OR account_key BETWEEN ? AND ? LIMIT ?'
  const holder = 'value' in document ? document.value : ''
  return [...whole, ...selectAccounts(store, sql, holder, key, last, LIMITS.results)]
}

function search(store: Store, text: string): Account[] {
  const all = [
    ...byNumber(store, text),
    ...selectAccounts(store, ...matching(store, 'accounts', text))
  ]
  return distinct(all, ({ id }) => id)
}

function snapshotOf(counter: Counter, account: AccountDetails): Snapshot {
  const { holder, document, purpose } = account
  return {
    holder,
    document: document ? taxIdText(document) : '',
    number: numberText(account),
    purpose: voiceAt(counter).t(`bank.${purpose}`)
  }
}

/** Enough to tell which account a line of the log is about. */
function ending({ number }: AccountDetails): string {
  return `…${number.slice(-5)}`
}

function save(counter: Counter, entry: Entry): string {
  const { store } = counter
  const { details } = review(store, entry)
  audit(counter, entry.id ? 'accountChanged' : 'accountAdded', ending(details))
  printOnceSaved(counter, accountSlipOf(voiceAt(counter), settingsOf(store), details))
  if (!entry.id) return insertAccount(store, details)
  noteChanges(
    counter,
    entry.id,
    snapshotOf(counter, found(accountById(store, entry.id))),
    snapshotOf(counter, details)
  )
  updateAccount(store, entry.id, details)
  return entry.id
}

export const bankHandlers: Handlers<typeof bankCalls> = {
  'accounts.review': ({ store }, entry) => review(store, entry),

  'accounts.save': (counter, entry) => {
    const id = once(counter.store, entry.key, () => save(counter, entry))
    return found(accountById(counter.store, id))
  },

  'accounts.search': ({ store }, { query }) => search(store, query),

  'accounts.get': ({ store }, { id }) => ({
    ...found(accountById(store, id)),
    history: historyOf(store, id)
  }),

  'accounts.archive': (counter, { id, isArchived }) => {
    counter.store.archive('accounts', id, isArchived)
    const account = found(accountById(counter.store, id))
    noteChanges(counter, id, {}, { [isArchived ? 'archived' : 'restored']: numberText(account) })
    audit(counter, isArchived ? 'accountArchived' : 'accountRestored', ending(account))
    return account
  },

  'accounts.printSlip': (counter, { id }) => {
    const { store } = counter
    return printOnRequest(
      counter,
      accountSlipOf(voiceAt(counter), settingsOf(store), found(accountById(store, id)))
    )
  }
}
