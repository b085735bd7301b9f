import type { CardSummary } from '../../core/codes/card-track.ts'
import type { Line } from '../../shared/checkout/basket.ts'
import { formatWeight } from '../../shared/money.ts'
import { money, station, t } from '../station/station.svelte.ts'

export function quantityText({ unit, quantity }: Line): string {
  return unit === 'kg' ? formatWeight(quantity, station.settings.country) : String(quantity)
}

export function priceText({ unit, unitPrice }: Line): string {
  return money(unitPrice) + (unit === 'kg' ? '/kg' : '')
}

export function cardText({ brand, lastFour }: CardSummary): string {
  return t('checkout.cardEnding', { brand: brand ?? t('checkout.card'), lastFour })
}
