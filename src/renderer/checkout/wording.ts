import type { Product } from '../../shared/checkout/product.ts'
import { priceText } from '../../shared/checkout/wording.ts'
import { station, t } from '../station/station.svelte.ts'

export function priceOf({ price, unit }: Product): string {
  return priceText(price, unit, station.settings.country)
}

export function codesOf({ barcodes, plu }: Product): string {
  return [...barcodes.slice(0, 2), ...(plu ? [`${t('items.plu')} ${plu}`] : [])].join(' · ')
}
