import type { CountryCode } from './country.ts'
import type { Language } from './language.ts'
import type { Rounding } from './money.ts'

export const DESKS = ['checkout', 'clinic', 'bank'] as const
export type Desk = (typeof DESKS)[number]

export interface Settings {
  readonly businessName: string
  readonly country: CountryCode
  readonly language: Language
  readonly sounds: boolean
  readonly lineRounding: Rounding
  readonly labelLayouts: readonly string[]
}

export function defaultSettings(country: CountryCode, language: Language): Settings {
  return {
    businessName: '',
    country,
    language,
    sounds: true,
    lineRounding: country === 'BR' ? 'half-even' : 'half-up',
    labelLayouts: []
  }
}
