import { z } from 'zod'
import { isLabelLayout } from '../core/codes/scale-label.ts'
import { tenderKind, usualTendersIn } from './checkout/tender-kinds.ts'
import { line, name, rate, units } from './contract/fields.ts'
import { COUNTRIES, COUNTRY_CODES, type CountryCode } from './country.ts'
import { said, type Words } from './deed.ts'
import { LANGUAGES, type Language } from './language.ts'
import { LIMITS } from './limits.ts'
import { ROUNDINGS } from './money.ts'

export const DESKS = ['checkout', 'clinic', 'bank'] as const
export type Desk = (typeof DESKS)[number]

export const settingsShape = z.strictObject({
  businessName: name,
  address: line(LIMITS.name),
  /** The CNPJ, GST number or NPWP on its receipts. */
  taxNumber: z.string().max(30),
  country: z.enum(COUNTRY_CODES),
  language: z.enum(LANGUAGES),
  desks: z.array(z.enum(DESKS)).min(1).max(DESKS.length),
  sounds: z.boolean(),
  lineRounding: z.enum(ROUNDINGS),
  roundsCash: z.boolean(),
  /** For new items. */
  taxRate: rate,
  /** How far a clerk may move a line's price without a manager. */
  discountLimit: rate,
  /** How much a clerk may take off one basket without a manager. */
  voidLimit: units,
  tenders: z.array(tenderKind).max(LIMITS.tenders),
  labelLayouts: z.array(z.string().refine(isLabelLayout)).max(10),
  printsEverySale: z.boolean(),
  /** Whether the blind spots of a customer's CPF or CNPJ are asked for again. */
  rechecksCustomer: z.boolean(),
  receiptFooter: line(LIMITS.name),
  pixKey: z.string().max(77),
  pixCity: line(LIMITS.name),
  /** The shop's standing QRIS code, and whether the till adds the amount to it. */
  qrisCode: line(512),
  qrisHasAmount: z.boolean(),
  backupsKept: z.int().min(1).max(365)
})

export type Settings = Readonly<z.infer<typeof settingsShape>>

export function isSettingName(name: string): name is keyof Settings {
  return Object.hasOwn(settingsShape.shape, name)
}

export function settingLabel(name: keyof Settings): Words {
  return said(`setting.${name}`)
}

/** What follows from the country, and is set again when that changes. */
export function customsOf(
  country: CountryCode
): Pick<
  Settings,
  'country' | 'lineRounding' | 'roundsCash' | 'taxRate' | 'taxNumber' | 'voidLimit' | 'tenders'
> {
  return {
    country,
    lineRounding: country === 'BR' ? 'half-even' : 'half-up',
    roundsCash: country !== 'BR',
    taxRate: COUNTRIES[country].taxRate,
    taxNumber: '',
    voidLimit: Math.max(...COUNTRIES[country].notes),
    tenders: usualTendersIn(country)
  }
}

export function defaultSettings(country: CountryCode, language: Language): Settings {
  return {
    ...customsOf(country),
    businessName: '',
    address: '',
    language,
    desks: [...DESKS],
    sounds: true,
    discountLimit: 1000,
    labelLayouts: [],
    printsEverySale: true,
    rechecksCustomer: false,
    receiptFooter: '',
    pixKey: '',
    pixCity: '',
    qrisCode: '',
    qrisHasAmount: true,
    backupsKept: 14
  }
}
