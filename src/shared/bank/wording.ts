import { iban, type Field } from '../../core/index.ts'
import { formatInstant } from '../dates.ts'
import { taxIdScheme } from '../id-kinds.ts'
import type { Voice } from '../messages/translate.ts'
import { letterhead, pair, RULE, text, type Printout } from '../printout.ts'
import type { Settings } from '../settings.ts'
import { partsOf, type AccountDetails } from './account.ts'
import { bankText } from './bank-names.ts'

export function numberText({ kind, number }: AccountDetails): string {
  return kind === 'iban' ? iban.format(number) : number
}

function numberFacts({ t }: Voice, account: AccountDetails): [string, string][] {
  if (account.kind === 'iban') return [['IBAN', numberText(account)]]
  return Object.entries(partsOf(account.kind, account.number)).map(([field, part]) => [
    t(`bank.${field as Field}`),
    field === 'bank' && account.kind === 'br-bank' ? bankText(part) : part
  ])
}

export function assuranceText(
  { t, language }: Voice,
  { unchecked, wasTypedTwice }: AccountDetails
): string {
  if (unchecked.length === 0) return t('bank.verified')
  const parts = new Intl.ListFormat(language).format(
    unchecked.map((field) => t(`bank.${field}`).toLowerCase())
  )
  return t(wasTypedTwice ? 'bank.typedTwice' : 'bank.neverChecked', { parts })
}

export function accountFacts(
  voice: Voice,
  account: AccountDetails
): [label: string, value: string][] {
  const { holder, document, purpose } = account
  const scheme = taxIdScheme(document ?? '')
  return [
    [voice.t('bank.holder'), holder],
    ...(document ? [[scheme.name, scheme.format(document)] as [string, string]] : []),
    ...numberFacts(voice, account),
    [voice.t('bank.purpose'), voice.t(`bank.${purpose}`)]
  ]
}

export function accountSlipOf(voice: Voice, settings: Settings, account: AccountDetails): Printout {
  return [
    ...letterhead(settings),
    text(voice.t('bank.slipTitle'), 'heading'),
    ...accountFacts(voice, account).map(([label, value]) => pair(label, value)),
    RULE,
    text(assuranceText(voice, account)),
    text(formatInstant(new Date().toISOString())),
    text(voice.t('bank.slipFooter'), 'centred')
  ]
}
