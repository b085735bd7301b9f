import { checkBankFields, schemes, type Verdict } from '../../core/index.ts'
import { partsOf, type Account, type AccountKind } from '../../shared/bank/account.ts'
import { bankCodeOf, bankText } from '../../shared/bank/bank-names.ts'
import type { PastedAccount } from '../../shared/bank/pasted-line.ts'
import { numberText } from '../../shared/bank/wording.ts'
import type { InputOf } from '../../shared/contract/calls.ts'
import { taxIdScheme } from '../../shared/id-kinds.ts'
import { station } from '../station/station.svelte.ts'

// A type and not an interface, so that it counts as a record of text.
export type AccountDraft = {
  id: string
  document: string
  holder: string
  purpose: Account['purpose']
  kind: AccountKind
  bank: string
  branch: string
  account: string
  /** The whole of a New Zealand account or an IBAN. */
  number: string
}

export const EXAMPLES: Record<AccountKind, string> = {
  'br-bank': 'Ag. 1584-9 C/C 210169-6',
  'nz-bank': '01-0242-0100194-00',
  iban: 'GB82 WEST 1234 5698 7654 32'
}

export function blankDraft(): AccountDraft {
  const kind = ({ BR: 'br-bank', NZ: 'nz-bank', ID: 'iban' } as const)[station.settings.country]
  return {
    id: '',
    document: '',
    holder: '',
    purpose: 'payment',
    kind,
    bank: '',
    branch: '',
    account: '',
    number: ''
  }
}

export function draftOf(saved: Account): Partial<AccountDraft> {
  const { id, holder, purpose, kind } = saved
  const { bank = '', branch, account } = partsOf(kind, saved.number)
  const document = taxIdScheme(saved.document ?? '').format(saved.document ?? '')
  const number =
    kind === 'br-bank' ? { bank: bankText(bank), branch, account } : { number: numberText(saved) }
  return { id, document, holder, purpose, kind, ...number }
}

export function bankFieldsOf({
  bank,
  branch,
  account
}: AccountDraft): Record<'bank' | 'branch' | 'account', string> {
  return { bank: bankCodeOf(bank) ?? bank, branch, account }
}

export function verdictOf(draft: AccountDraft): Verdict<AccountKind> {
  return draft.kind === 'br-bank'
    ? checkBankFields(bankFieldsOf(draft))
    : schemes[draft.kind].check(draft.number)
}

export function entryOf(draft: AccountDraft): InputOf<'accounts.review'> {
  const { id, holder, document, purpose, kind, number } = draft
  const account = kind === 'br-bank' ? { kind, ...bankFieldsOf(draft) } : { kind, number }
  return {
    id: id || undefined,
    holder,
    document: kind === 'br-bank' ? document : '',
    purpose,
    account
  }
}

/** What a pasted line leaves out, such as the bank, stays as it was. */
export function fillFrom(pasted: PastedAccount, draft: AccountDraft): void {
  const bank = pasted.kind === 'br-bank' && pasted.bank ? bankText(pasted.bank) : draft.bank
  Object.assign(draft, pasted, { bank })
}
