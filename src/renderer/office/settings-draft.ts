import { ownNameOf, ownTender } from '../../shared/checkout/tender-kinds.ts'
import { SHOP_SCHEMES } from '../../shared/id-kinds.ts'
import { parseMoney, typedMoney, typedRate } from '../../shared/money.ts'
import type { Settings } from '../../shared/office/settings.ts'
import { rateIn } from '../ui/amounts.ts'

type Typed = 'taxRate' | 'discountLimit' | 'voidLimit' | 'labelLayouts'

/** The settings as their form holds them. */
export type SettingsDraft = {
  -readonly [Name in keyof Settings]: Name extends Typed ? string : Settings[Name]
} & { ownTenders: string }

export function layoutsIn(text: string): string[] {
  return text.toUpperCase().match(/[^\s,;]+/g) ?? []
}

export function namesIn(text: string): string[] {
  return text
    .split(/[,;]/)
    .map((name) => name.trim())
    .filter(Boolean)
}

export function draftOf(settings: Settings): SettingsDraft {
  return {
    ...settings,
    desks: [...settings.desks],
    taxRate: typedRate(settings.taxRate, settings.country),
    discountLimit: typedRate(settings.discountLimit, settings.country),
    voidLimit: typedMoney(settings.voidLimit, settings.country),
    taxNumber: SHOP_SCHEMES[settings.country](settings.taxNumber).format(settings.taxNumber),
    tenders: settings.tenders.filter((kind) => !ownNameOf(kind)),
    ownTenders: settings.tenders.flatMap((kind) => ownNameOf(kind) ?? []).join(', '),
    labelLayouts: settings.labelLayouts.join(', ')
  }
}

export function settingsIn({ ownTenders, ...draft }: SettingsDraft): Settings {
  const voidLimit = parseMoney(draft.voidLimit, draft.country)
  return {
    ...draft,
    taxRate: rateIn(draft.taxRate),
    discountLimit: rateIn(draft.discountLimit),
    voidLimit: 'units' in voidLimit ? voidLimit.units : 0,
    tenders: [...draft.tenders, ...namesIn(ownTenders).map(ownTender)],
    labelLayouts: layoutsIn(draft.labelLayouts)
  }
}
