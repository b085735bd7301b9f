import { BANKS } from '../../core/schemes/br-bank/banks.ts'
import { hasWords } from '../words.ts'

export interface NamedBank {
  readonly code: string
  readonly name: string
}

/** Banks that a counter meets often, but whose check digits are not known here. */
const WITHOUT_RULES: readonly NamedBank[] = [
  { code: '004', name: 'Banco do Nordeste' },
  { code: '070', name: 'BRB' },
  { code: '077', name: 'Inter' },
  { code: '208', name: 'BTG Pactual' },
  { code: '290', name: 'PagBank' },
  { code: '323', name: 'Mercado Pago' },
  { code: '336', name: 'C6 Bank' },
  { code: '380', name: 'PicPay' },
  { code: '422', name: 'Safra' },
  { code: '748', name: 'Sicredi' },
  { code: '756', name: 'Sicoob' }
]

const ALL: readonly NamedBank[] = [...BANKS, ...WITHOUT_RULES]
const ALSO_KNOWN_AS: Record<string, string> = {
  '001': 'BB',
  '104': 'CEF Econômica Federal',
  '341': 'Unibanco'
}

export function banksNamed(text: string): NamedBank[] {
  if (!/\p{L}/u.test(text)) return []
  return ALL.filter(({ code, name }) =>
    hasWords(`Banco ${name} S A ${ALSO_KNOWN_AS[code] ?? ''}`, text)
  )
}

/** The code that a text gives, or that of the one bank that it names. */
export function bankCodeOf(text: string): string | undefined {
  const digits = /^\s*(\d{1,3})(?:\s*$|\s+\D)/.exec(text)?.[1]
  const named = banksNamed(text)
  return digits?.padStart(3, '0') ?? (named.length === 1 ? named[0]?.code : undefined)
}

export function isKnownBank(code: string): boolean {
  return ALL.some((bank) => bank.code === code)
}

/** As in "001 Banco do Brasil". */
export function bankText(code: string): string {
  return `${code} ${ALL.find((bank) => bank.code === code)?.name ?? ''}`.trim()
}
