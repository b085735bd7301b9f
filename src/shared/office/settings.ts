import { z } from 'zod'
import { line, name } from '../contract/fields.ts'
import { COUNTRY_CODES, type CountryCode } from '../country.ts'
import { said, type Words } from '../deed.ts'
import { DESKS, ofAllDesks, type AnyDesk } from '../desks.ts'
import { LANGUAGES, type Language } from '../language.ts'
import { LIMITS } from '../limits.ts'
import type { Merged } from '../merged.ts'

export const settingsShape = z.strictObject({
  businessName: name,
  address: line(LIMITS.name),
  /** The CNPJ, GST number or NPWP on its receipts. */
  taxNumber: z.string().max(30),
  country: z.enum(COUNTRY_CODES),
  language: z.enum(LANGUAGES),
  desks: z.array(z.enum(DESKS)).min(1).max(DESKS.length),
  sounds: z.boolean(),
  /** The desk whose display a second screen shows. */
  display: z.enum(['none', ...DESKS]),
  ...ofAllDesks(({ settings }) => settings),
  backupsKept: z.int().min(1).max(365)
})

export type Settings = Readonly<z.infer<typeof settingsShape>>

export function isSettingName(name: string): name is keyof Settings {
  return Object.hasOwn(settingsShape.shape, name)
}

export function settingLabel(name: keyof Settings): Words {
  return said(`setting.${name}`)
}

type Customs = ReturnType<AnyDesk['customs']>

function customsOf(country: CountryCode): Merged<Customs> {
  return ofAllDesks<Customs>(({ customs }) => customs(country))
}

/** The settings once those that follow from the country have been set for this one. */
export function movedTo(country: CountryCode, settings: Settings): Settings {
  return { ...settings, country, taxNumber: '', ...customsOf(country) }
}

export function defaultSettings(country: CountryCode, language: Language): Settings {
  return {
    businessName: '',
    address: '',
    taxNumber: '',
    country,
    language,
    desks: [...DESKS],
    sounds: true,
    display: 'none',
    ...customsOf(country),
    ...ofAllDesks(({ defaults }) => defaults),
    backupsKept: 14
  }
}
