import type { AccountDetails } from '../../shared/bank/account.ts'
import type { bankCalls } from '../../shared/bank/calls.ts'
import { accountSlipOf, documentFact, numberText } from '../../shared/bank/wording.ts'
import type { ParsedInputOf } from '../../shared/contract/calls.ts'
import { deedOf, said, yesOrNo } from '../../shared/deed.ts'
import { voiceAt, type Counter, type Handlers } from '../counter.ts'
import { printOnceSaved, printOnRequest } from '../devices/printing.ts'
import { found } from '../refused.ts'
import { settingsOf } from '../setup/settings.ts'
import { audit } from '../staff/audit.ts'
import { approved } from '../staff/authorise.ts'
import { historyOf, noteChanges, type Snapshot } from '../store/history.ts'
import { once } from '../store/once.ts'
import { accountById, insertAccount, updateAccount } from './accounts.ts'
import { isNumberKept, review } from './review.ts'
import { searchAccounts } from './search.ts'

function snapshotOf(counter: Counter, account: AccountDetails): Snapshot {
  const { t } = voiceAt(counter)
  const { holder, flag, type, purpose } = account
  return {
    holder,
    document: documentFact(account)?.join(' ') ?? '',
    number: numberText(account) + (flag ? ` (${t(`recheck.${flag}`).toLowerCase()})` : ''),
    type: type ? t(`bank.${type}`) : '',
    purpose: t(`bank.${purpose}`)
  }
}

/** Enough to tell which account a line of the log is about. */
function ending({ number }: AccountDetails): string {
  return `…${number.slice(-5)}`
}

function save(counter: Counter, entry: ParsedInputOf<'accounts.save'>): string {
  const { store } = counter
  const { details } = review(counter, entry)
  const before = entry.id === undefined ? undefined : found(accountById(store, entry.id))
  if (details.flag && !isNumberKept(details, before)) {
    const deed = deedOf('', [said('history.number'), before ? ending(before) : '', ending(details)])
    approved(counter, 'accountVouched', deed, `${details.holder} · ${numberText(details)}`)
  }
  audit(counter, before ? 'accountChanged' : 'accountAdded', ending(details))
  printOnceSaved(counter, accountSlipOf(voiceAt(counter), settingsOf(store), details))
  if (!before) return insertAccount(store, details)
  noteChanges(counter, before.id, snapshotOf(counter, before), snapshotOf(counter, details))
  updateAccount(store, before.id, details)
  return before.id
}

export const bankHandlers: Handlers<typeof bankCalls> = {
  'accounts.review': review,

  'accounts.save': (counter, entry) => {
    const id = once(counter.store, entry.key, () => save(counter, entry))
    return found(accountById(counter.store, id))
  },

  'accounts.search': ({ store }, { query }) => searchAccounts(store, query),

  'accounts.get': ({ store }, { id }) => ({
    ...found(accountById(store, id)),
    history: historyOf(store, id)
  }),

  'accounts.archive': (counter, { id, isArchived }) => {
    counter.store.archive('accounts', id, isArchived)
    const account = found(accountById(counter.store, id))
    noteChanges(counter, id, {}, { [isArchived ? 'archived' : 'restored']: numberText(account) })
    const deed = deedOf(ending(account), [
      said('common.archived'),
      yesOrNo(!isArchived),
      yesOrNo(isArchived)
    ])
    approved(counter, isArchived ? 'accountArchived' : 'accountRestored', deed, account.holder)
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
