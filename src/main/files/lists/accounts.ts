import { cnpj, cpf } from '../../../core/index.ts'
import type { AccountDetails } from '../../../shared/bank/account.ts'
import { bankCodeOf } from '../../../shared/bank/bank-names.ts'
import { readPastedAccount } from '../../../shared/bank/pasted-line.ts'
import { taxIdScheme, type TaxIdKind } from '../../../shared/id-kinds.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { accountsNumbered, bareNumber, insertAccount } from '../../bank/accounts.ts'
import { checkedDetails, isSameHolder, type Entry } from '../../bank/entry.ts'
import { refused } from '../../refused.ts'
import type { Store } from '../../store/store.ts'
import { checkMending } from '../damage.ts'
import type { Row } from '../row.ts'
import type { List } from './list.ts'

type Payee = AccountDetails & { readonly isArchived: boolean }

const PURPOSE_NAMES = {
  payment: 'pagamento pembayaran',
  'direct-debit': 'debit debito debitoautomatico debitlangsung'
}

/** Short of its zeros, a number could be a CPF or a CNPJ. It is mended only if just one of them agrees. */
function documentOf(row: Row): string {
  const text = row.identifier('document')
  const fits = [cpf, cnpj].filter(
    (scheme) => checkMending<TaxIdKind>(scheme, text).verdict.status === 'valid'
  )
  if (fits.length > 1) throw refused('doubtful-document').at('document')
  return text && row.checked<TaxIdKind>('document', fits[0] ?? taxIdScheme(text), text).value
}

/** With no bank and no branch, the account's cell holds the whole of it. */
function accountOf(row: Row): Entry['account'] {
  const [bank, branch] = [row.identifier('bank'), row.identifier('branch')]
  const account = row.required('account').identifier('account')
  const whole = bank || branch ? undefined : readPastedAccount(account)
  if (whole?.kind === 'br-bank') return { ...whole, bank: whole.bank ?? '' }
  return whole ?? { kind: 'br-bank', bank: bankCodeOf(bank) ?? bank, branch, account }
}

function isOnFile(store: Store, payee: Payee): boolean {
  return accountsNumbered(store, payee).some(
    (account) => isSameHolder(account, payee) && account.purpose === payee.purpose
  )
}

export const accounts: List<Payee> = {
  needs: [['holder'], ['account']],
  notations: {},

  read(row) {
    const details = checkedDetails({
      holder: row.required('holder').text('holder', LIMITS.name),
      document: documentOf(row),
      purpose: row.choice('purpose', PURPOSE_NAMES) ?? 'payment',
      account: accountOf(row)
    })
    const wasTypedTwice = row.isYes('typed_twice') && details.unchecked.length > 0
    return { ...details, wasTypedTwice, isArchived: row.isYes('archived') }
  },

  keysOf: ({ number, document, holder, purpose }) => [
    [bareNumber(number), document ?? holder, purpose].join()
  ],

  compare: (store, payee) => (isOnFile(store, payee) ? 'same' : 'added'),

  save(store, payee) {
    if (isOnFile(store, payee)) return
    const id = insertAccount(store, payee)
    if (payee.isArchived) store.archive('accounts', id)
  }
}
