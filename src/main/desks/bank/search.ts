import { cnpj, cpf, npwp, schemes } from '../../../core/index.ts'
import { ownKeysIn } from '../../../shared/bank/account-key.ts'
import type { Account } from '../../../shared/bank/account.ts'
import { distinct } from '../../../shared/distinct.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { valueIn } from '../../numbers/recheck.ts'
import { matching } from '../../store/search.ts'
import type { Store } from '../../store/store.ts'
import { accountsNumbered, selectAccounts } from './accounts.ts'

function byWholeNumber(store: Store, text: string): Account[] {
  return (['br-bank', 'pix-key', 'nz-bank', 'iban', 'id-bank'] as const).flatMap((kind) => {
    // A flagged number passes no check, and is found as it is written.
    const number = (kind !== 'id-bank' && valueIn(schemes[kind].check(text))) || text.toUpperCase()
    return accountsNumbered(store, { kind, number })
  })
}

function byDocument(store: Store, text: string): Account[] {
  const document = [cpf, cnpj, npwp].map((scheme) => valueIn(scheme.check(text))).find(Boolean)
  if (!document) return []
  return selectAccounts(store, 'FROM accounts WHERE document = ? LIMIT ?', document, LIMITS.results)
}

/** Its beginning will do, once there is enough of it: people leave the check digit off. */
function byOwnPart(store: Store, text: string): Account[] {
  // A branch may come first, as the list shows it.
  const afterBranch = /^\d{4}(?:-\w+)? +(\S+-\w)$/.exec(text)?.[1]
  return [text, afterBranch ?? []]
    .flat()
    .flatMap(ownKeysIn)
    .flatMap((key) => {
      const last = key.length >= 4 && /\d/.test(key) ? `${key}~` : key
      const from = 'FROM accounts WHERE account_key BETWEEN ? AND ? LIMIT ?'
      return selectAccounts(store, from, key, last, LIMITS.results)
    })
}

function byHolder(store: Store, text: string): Account[] {
  return selectAccounts(store, ...matching(store, 'accounts', text))
}

export function searchAccounts(store: Store, text: string): Account[] {
  const found = [byWholeNumber, byDocument, byOwnPart, byHolder].flatMap((way) => way(store, text))
  return distinct(found, ({ id }) => id)
}
