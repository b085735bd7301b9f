import { z } from 'zod'
import { isLabelLayout } from '../core/codes/scale-label.ts'
import { line, name, rate } from './contract/fields.ts'
import { COUNTRIES, COUNTRY_CODES, type CountryCode } from './country.ts'
import { LANGUAGES, type Language } from './language.ts'
import { LIMITS } from './limits.ts'
import { ROUNDINGS } from './money.ts'

export const DESKS = ['checkout', 'clinic', 'bank'] as const
export type Desk = (typeof DESKS)[number]

export const settingsShape = z.strictObject({
  businessName: name,
  address: line(LIMITS.name),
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
  labelLayouts: z.array(z.string().refine(isLabelLayout)).max(10),
  printsEverySale: z.boolean(),
  /** Whether the blind spots of a customer's CPF or CNPJ are asked for again. */
  rechecksCustomer: z.boolean(),
  receiptFooter: line(LIMITS.name),
  pixKey: z.string().max(77),
  pixCity: line(LIMITS.name),
  backupsKept: z.int().min(1).max(365)
})

export type Settings = Readonly<z.infer<typeof settingsShape>>

/** What follows from the country, and is set again when that changes. */
export function customsOf(
  country: CountryCode
): Pick<Settings, 'country' | 'lineRounding' | 'roundsCash' | 'taxRate'> {
  return {
    country,
    lineRounding: country === 'BR' ? 'half-even' : 'half-up',
    roundsCash: country !== 'BR',
    taxRate: COUNTRIES[country].taxRate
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
    backupsKept: 14
  }
}
