import { checkoutSettingsShape, type CheckoutSettings } from '../../../shared/checkout/settings.ts'
import { ownNameOf, ownTender } from '../../../shared/checkout/tender-kinds.ts'
import { SHOP_SCHEMES } from '../../../shared/id-kinds.ts'
import { parseMoney, typedMoney, typedRate } from '../../../shared/money.ts'
import type { Settings } from '../../../shared/office/settings.ts'
import { namesIn } from '../../../shared/words.ts'
import { rateIn } from '../../ui/fields/amounts.ts'

/** The tax number is the station's, and is asked for here since receipts are what it is for. */
type Edited = CheckoutSettings & Pick<Settings, 'taxNumber' | 'country'>
type Typed = 'taxRate' | 'discountLimit' | 'voidLimit' | 'labelLayouts'

/** The settings as their form holds them. */
export type SettingsDraft = {
  -readonly [Name in keyof Edited]: Name extends Typed ? string : Edited[Name]
} & { ownTenders: string }

export function layoutsIn(text: string): string[] {
  return text.toUpperCase().match(/[^\s,;]+/g) ?? []
}

export function draftOf(settings: Settings): SettingsDraft {
  const own = Object.fromEntries(
    Object.entries(settings).filter(([name]) => name in checkoutSettingsShape)
  ) as CheckoutSettings
  return {
    ...own,
    country: settings.country,
    taxRate: typedRate(settings.taxRate, settings.country),
    discountLimit: typedRate(settings.discountLimit, settings.country),
    voidLimit: typedMoney(settings.voidLimit, settings.country),
    taxNumber: SHOP_SCHEMES[settings.country](settings.taxNumber).format(settings.taxNumber),
    tenders: settings.tenders.filter((kind) => !ownNameOf(kind)),
    ownTenders: settings.tenders.flatMap((kind) => ownNameOf(kind) ?? []).join(', '),
    labelLayouts: settings.labelLayouts.join(', ')
  }
}

export function settingsIn({ ownTenders, ...draft }: SettingsDraft): Edited {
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
