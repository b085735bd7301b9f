import type { CountryCode } from '../country.ts'
import { formatDate, type PlainDate } from '../dates.ts'
import { listOf, said, wordsText, type Words } from '../deed.ts'
import type { Voice } from '../messages/translate.ts'
import { cardText } from '../messages/wording.ts'
import { formatMoney, formatWeight, type Money } from '../money.ts'
import type { SoldLine } from './basket.ts'
import type { Unit } from './product.ts'
import { ownNameOf, type KnownKind, type TenderKind } from './tender-kinds.ts'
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
  const name = wordsText(voice, tenderName(kind))
  if (!card) return name
  return kind === 'card' ? cardText(voice, card) : `${name}, ${cardText(voice, card)}`
}

/** As in "Credit R$ 139,90 + Cash R$ 50,00". */
export function tendersWords(tenders: readonly Tender[], country: CountryCode): Words {
  const each = tenders.map(({ kind, amount }) => [
    tenderName(kind),
    ' ',
    formatMoney(amount, country)
  ])
  return listOf(each, ' + ')
}

export function daysText({ day, through = day }: { day: PlainDate; through?: PlainDate }): string {
  return [...new Set([day, through])].map(formatDate).join(' – ')
}

export function tenderName(kind: TenderKind): Words {
  return ownNameOf(kind) ?? said(`tender.${kind as KnownKind}`)
}
