import type { CountryCode } from '../country.ts'
import type { Voice } from '../messages/translate.ts'
import { cardText } from '../messages/wording.ts'
import { formatMoney, formatWeight, type Money } from '../money.ts'
import type { SoldLine } from './basket.ts'
import type { Unit } from './product.ts'
import type { Tender } from './tender.ts'

export function quantityText(quantity: number, unit: Unit, country: CountryCode): string {
  return unit === 'kg' ? formatWeight(quantity, country) : String(quantity)
}

export function priceText(price: Money, unit: Unit, country: CountryCode): string {
  return formatMoney(price, country) + (unit === 'kg' ? '/kg' : '')
}

/** As in "2 × R$ 18,90". */
export function termsText({ quantity, unit, unitPrice }: SoldLine, country: CountryCode): string {
  return `${quantityText(quantity, unit, country)} × ${priceText(unitPrice, unit, country)}`
}

export function tenderText(voice: Voice, { kind, card }: Tender): string {
  return card ? cardText(voice, card) : voice.t(`checkout.${kind}`)
}
