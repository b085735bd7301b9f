/** How a kind of goods is taxed. An accountant sets a few profiles, and items name them. */
import { z } from 'zod'
import { rate } from '../../contract/fields.ts'
import type { PlainDate } from '../../dates.ts'
import type { Rate } from '../../money.ts'
import type { Product } from '../product.ts'
import type { Regime } from './setup.ts'

/** The CSOSN or CST codes that a sale over the counter can have. */
export const ICMS_CODES = {
  simples: ['102', '103', '300', '400', '500'],
  normal: ['00', '20', '40', '41', '60'],
  mei: ['102', '300']
} as const satisfies Record<Regime, readonly string[]>
export type IcmsCode = (typeof ICMS_CODES)[Regime][number]

/** PIS and COFINS share one. Only 01 charges anything. */
export const PIS_CODES = ['01', '04', '05', '06', '07', '08', '09', '49', '99'] as const

export interface TaxTerms {
  readonly icmsCode: IcmsCode
  readonly cfop: string
  readonly icmsRate: Rate
  /** Of the base, with code 20. */
  readonly icmsReduction: Rate
  readonly fcpRate: Rate
  /** cBenef, which some states ask for. */
  readonly benefit: string
  readonly pisCode: (typeof PIS_CODES)[number]
  readonly pisRate: Rate
  readonly cofinsRate: Rate
  /** cClassTrib. Its first three digits are the CST of IBS and CBS. */
  readonly ibsClass: string
  /** Of their rates, with a class that starts with 200. */
  readonly ibsReduction: Rate
  /** All taxes, roughly, as Lei 12.741/2012 has the customer told. */
  readonly roughRate: Rate
}

/** Its terms hold from a day, until a later version of the same name. */
export interface TaxProfile {
  readonly name: string
  readonly from: PlainDate
  readonly terms: TaxTerms
}

/** Taxed in full, at a reduced rate, exempt, and immune. Other classes need groups that we do not write. */
export const IBS_CLASS = /^(000|200|400|410)\d{3}$/
export const BENEFIT = /^([!-~]{8}|[!-~]{10}|SEM CBENEF)$/

export const taxTermsShape: z.ZodType<TaxTerms, TaxTerms> = z.strictObject({
  icmsCode: z.enum([...ICMS_CODES.simples, ...ICMS_CODES.normal]),
  cfop: z.string().length(4),
  icmsRate: rate,
  icmsReduction: rate,
  fcpRate: rate,
  benefit: z.literal('').or(z.string().regex(BENEFIT)),
  pisCode: z.enum(PIS_CODES),
  pisRate: rate,
  cofinsRate: rate,
  ibsClass: z.literal('').or(z.string().regex(IBS_CLASS)),
  ibsReduction: rate,
  roughRate: rate
})

export function plainTerms(regime: Regime): TaxTerms {
  const isNormal = regime === 'normal'
  return {
    icmsCode: ICMS_CODES[regime][0],
    cfop: '5102',
    icmsRate: 0,
    icmsReduction: 0,
    fcpRate: 0,
    benefit: '',
    pisCode: isNormal ? '01' : '49',
    pisRate: 0,
    cofinsRate: 0,
    ibsClass: isNormal ? '000001' : '',
    ibsReduction: 0,
    roughRate: 0
  }
}

/** Whether its ICMS was paid further up the chain, by substitution. */
export function isPrepaid(code: IcmsCode): boolean {
  return code === '500' || code === '60'
}

export function chargesIcms(code: IcmsCode): boolean {
  return code === '00' || code === '20'
}

/** Goods for resale first, and then the shop's own making. */
export function cfopsFor(code: IcmsCode, regime: Regime): string[] {
  return isPrepaid(code) ? ['5405'] : regime === 'mei' ? ['5102'] : ['5102', '5101']
}

export function suits(regime: Regime, { icmsCode, cfop, ibsClass }: TaxTerms): boolean {
  return (
    ICMS_CODES[regime].some((each) => each === icmsCode) &&
    cfopsFor(icmsCode, regime).includes(cfop) &&
    (regime !== 'normal' || ibsClass !== '')
  )
}

/** The national rates of IBS and CBS from a day on. One that has not been fixed is null. */
export interface ReformRates {
  readonly from: PlainDate
  readonly state: Rate
  readonly city: Rate
  readonly cbs: Rate | null
}

/** Lei Complementar 214/2025. It leaves 2027's CBS to the Senate. */
export const KNOWN_RATES: readonly ReformRates[] = [
  { from: '2026-01-01', state: 10, city: 0, cbs: 90 },
  { from: '2027-01-01', state: 5, city: 5, cbs: null }
]

/** Of some versions, the one that holds on a day. */
export function inForce<Version extends { readonly from: PlainDate }>(
  versions: readonly Version[],
  day: PlainDate
): Version | undefined {
  return versions
    .filter(({ from }) => from <= day)
    .sort((a, b) => a.from.localeCompare(b.from))
    .at(-1)
}

export const NCM = /^(?!00)\d{8}$/
export const CEST = /^\d{7}$/
export const LAST_ORIGIN = 8

/** What keeps an item off a note. */
export type Lack = 'ncm' | 'profile' | 'unsuited' | 'cest'

export interface Unready {
  readonly count: number
  /** The newest of them. */
  readonly items: readonly (Product & { readonly lack: Lack })[]
}
