/** The rules that an account meets before it is saved, from a form or from a file. */
import { checkBankFields, schemes, type Accepted } from '../../core/index.ts'
import {
  takesDirectDebit,
  uncheckedParts,
  withPart,
  type Account,
  type AccountDetails,
  type AccountKind
} from '../../shared/bank/account.ts'
import type { Review } from '../../shared/contract/bank.ts'
import type { ParsedInputOf } from '../../shared/contract/calls.ts'
import { taxIdScheme } from '../../shared/id-kinds.ts'
import { LIMITS } from '../../shared/limits.ts'
import { wordsOf } from '../../shared/words.ts'
import { areLikeNames } from '../like-names.ts'
import { accepted, found, refused } from '../refused.ts'
import type { Store } from '../store/store.ts'
import { accountById, accountsNumbered, selectAccounts } from './accounts.ts'

export type Entry = ParsedInputOf<'accounts.review'>

function checkedNumber({ account }: Pick<Entry, 'account'>): Accepted<AccountKind> {
  if (account.kind !== 'br-bank')
    return accepted<AccountKind>(schemes[account.kind].check(account.number), 'number')
  const verdict = checkBankFields(account)
  return accepted(
    verdict,
    (verdict.status === 'invalid' ? verdict.fields?.at(-1) : undefined) ?? 'account'
  )
}

export function checkedDetails(entry: Omit<Entry, 'again'>): AccountDetails {
  const { holder, document: text, purpose, account } = entry
  const needsDocument = account.kind === 'br-bank' || text.trim() !== ''
  const document = needsDocument ? accepted(taxIdScheme(text).check(text), 'document').value : null
  const verdict = checkedNumber(entry)
  if (purpose === 'direct-debit' && !takesDirectDebit(verdict))
    throw refused('noDirectDebit').at('purpose')
  const unchecked = uncheckedParts(verdict)
  return {
    holder,
    document,
    purpose,
    kind: account.kind,
    number: verdict.value,
    unchecked,
    wasTypedTwice: false
  }
}

function confirmTypedTwice(
  { kind, number, unchecked }: AccountDetails,
  again: Entry['again']
): void {
  for (const field of unchecked) {
    const text = field === 'bank' ? undefined : again[field]?.trim()
    if (!text) throw refused('typeAgain').at(`again.${field}`)
    const verdict = schemes[kind].check(withPart(kind, number, field, text))
    if (!('value' in verdict) || verdict.value !== number)
      throw refused('entriesDiffer').at(`again.${field}`)
  }
}

export function isSameHolder(a: AccountDetails, b: AccountDetails): boolean {
  return a.document && b.document
    ? a.document === b.document
    : wordsOf(a.holder).join() === wordsOf(b.holder).join()
}

/** An edit that leaves the number alone keeps its assurance. One from a file gets it now. */
function withAssurance(
  details: AccountDetails,
  entry: Entry,
  before: Account | undefined
): AccountDetails {
  if (before?.number === details.number && before.wasTypedTwice)
    return { ...details, wasTypedTwice: true }
  confirmTypedTwice(details, entry.again)
  return { ...details, wasTypedTwice: details.unchecked.length > 0 }
}

function otherNamesOf(
  store: Store,
  { document, holder }: AccountDetails,
  ownId?: string
): string[] {
  const names = selectAccounts(
    store,
    'FROM accounts WHERE document = ? LIMIT ?',
    document,
    LIMITS.results
  )
    .filter((other) => other.id !== ownId && !areLikeNames(other.holder, holder))
    .map((other) => other.holder)
  return [...new Set(names)]
}

export function review(store: Store, entry: Entry): Review {
  const before = entry.id === undefined ? undefined : found(accountById(store, entry.id))
  const details = checkedDetails(entry)
  const others = accountsNumbered(store, details).filter(({ id }) => id !== entry.id)
  const same = others.find(
    (other) => isSameHolder(other, details) && other.purpose === details.purpose
  )
  if (same)
    throw refused(same.isArchived ? 'accountArchived' : 'accountOnFile', { name: same.holder })
  const otherHolders = others
    .filter((other) => !isSameHolder(other, details))
    .map(({ holder }) => holder)
  return {
    details: withAssurance(details, entry, before),
    otherHolders: [...new Set(otherHolders)],
    otherNames: otherNamesOf(store, details, entry.id)
  }
}
