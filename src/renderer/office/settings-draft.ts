import { typedRate } from '../../shared/money.ts'
import type { Settings } from '../../shared/settings.ts'
import { rateIn } from '../ui/amounts.ts'

type Typed = 'taxRate' | 'discountLimit' | 'labelLayouts'

/** The settings as their form holds them. */
export type SettingsDraft = {
  -readonly [Name in keyof Settings]: Name extends Typed ? string : Settings[Name]
}

export function layoutsIn(text: string): string[] {
  return text.toUpperCase().match(/[^\s,;]+/g) ?? []
}

export function draftOf(settings: Settings): SettingsDraft {
  return {
    ...settings,
    desks: [...settings.desks],
    taxRate: typedRate(settings.taxRate, settings.country),
    discountLimit: typedRate(settings.discountLimit, settings.country),
    labelLayouts: settings.labelLayouts.join(', ')
  }
}

export function settingsIn(draft: SettingsDraft): Settings {
  return {
    ...draft,
    taxRate: rateIn(draft.taxRate),
    discountLimit: rateIn(draft.discountLimit),
    labelLayouts: layoutsIn(draft.labelLayouts)
  }
}
