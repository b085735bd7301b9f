/** One account has one key, however it is spelt. */
import { brBank } from '../../core/index.ts'
import { USUAL_VARIATION } from '../../core/schemes/br-bank/banco-do-brasil.ts'
import { compact } from '../../core/text/characters.ts'
import { partsOf, type AccountDetails } from './account.ts'

const BANCO_DO_BRASIL = '001'
const CAIXA = '104'
/** With its check digit, a Caixa account this long starts with a product of four digits. */
const WITH_PRODUCT = 14

export type Keyed = Pick<AccountDetails, 'kind' | 'number'> & Partial<Pick<AccountDetails, 'type'>>

/** As somebody might say it: with no hyphen and no leading zeros. */
function bare(text = ''): string {
  return compact(text).replace(/^0+/, '')
}

/** A usual savings account is known by the current account that it hangs from. */
function withoutVariation(account: string): string {
  const [, digits] = new RegExp(`^${USUAL_VARIATION}(\\d{7})\\w$`).exec(account) ?? []
  const current = brBank.complete(`${BANCO_DO_BRASIL} 1 ${digits ?? ''}`)
  return current.status === 'valid' ? bare(partsOf('br-bank', current.value).account) : account
}

/** A check digit of X or P is also given as 0, and Caixa's product is often left off. */
function brazilianKey(bank: string | undefined, text: string | undefined): string {
  const account = bare(text)
  const isLed = bank === CAIXA && account.length >= WITH_PRODUCT
  const own =
    bank === BANCO_DO_BRASIL ? withoutVariation(account) : bare(account.slice(isLed ? 4 : 0))
  return own.replace(/[XP]$/, '0')
}

/** The account's own part, without its bank and branch. Accounts are indexed by it. */
export function ownKeyOf({ kind, number }: Keyed): string {
  const { bank, account } = partsOf(kind, number)
  return kind === 'br-bank' ? brazilianKey(bank, account) : bare(account)
}

/** Each own key that a searched text could stand for, at one bank or another. */
export function ownKeysIn(text: string): string[] {
  return [
    ...new Set([bare(text), ...[BANCO_DO_BRASIL, CAIXA].map((bank) => brazilianKey(bank, text))])
  ]
}

export function keyOf(account: Keyed): string {
  const { kind, number, type } = account
  // Dots and hyphens tell e-mail addresses apart.
  if (kind === 'pix-key') return `${kind} ${number}`
  const parts = partsOf(kind, number)
  const branch = parts.branch?.replace(/-.*/, '')
  // Only at this bank are a current and a savings account of one number two accounts.
  const isSavings =
    kind === 'br-bank' &&
    parts.bank === BANCO_DO_BRASIL &&
    (type === 'savings' || withoutVariation(bare(parts.account)) !== bare(parts.account))
  return [
    kind,
    bare(parts.bank),
    bare(branch),
    ownKeyOf(account),
    bare(parts.suffix),
    isSavings
  ].join(' ')
}
