/** Offers on a basket's lines. What they save follows from what is bought, and never from the order of scanning. */
import { groupedBy } from '../distinct.ts'
import { apportion, sum, type Rounding } from '../money.ts'
import { askedFor, priced, type Line } from './basket.ts'
import { bestSaving, NO_SAVING, type Saving } from './best-deal.ts'
import type { Deal } from './offer.ts'

/** Counted units at one price are one lot, however many lines they lie in. A weighing or a label is a lot by itself. */
function lotKeyOf({ id, unit, printedPrice, listPrice }: Line): string {
  return unit === 'each' && printedPrice === undefined ? String(listPrice) : id
}

function savingsIn(
  lines: readonly Line[],
  deals: readonly Deal[],
  inBasket: number,
  rounding: Rounding
): [Line, Saving][] {
  const [first] = lines
  if (!first) return []
  const asked = lines.map((line) => askedFor(line, rounding))
  const lot = {
    ...first,
    quantity: sum(lines.map(({ quantity }) => quantity)),
    asked: first.worth ?? sum(asked)
  }
  const cases = lines
    .flatMap((line) => line.cases ?? [])
    .sort((a, b) => a.name.localeCompare(b.name))
  const { saving, offer } = bestSaving(lot, [...deals, ...cases], inBasket, rounding)
  // A label that is marked down already gets only as much more as the offer would give.
  const further = Math.max(saving - (lot.asked - sum(asked)), 0)
  const shares = apportion(Math.min(further, sum(asked)), asked)
  return lines.map((line, i) => [line, shares[i] ? { saving: shares[i], offer } : NO_SAVING])
}

/** All of one item's lines, with the best of its deals. A line that is as it was is given back itself. */
export function offered(
  lines: readonly Line[],
  deals: readonly Deal[],
  rounding: Rounding
): Line[] {
  const inBasket = sum(lines.map(({ quantity }) => quantity))
  // A price that was set by hand stands in place of any offer.
  const lots = groupedBy(
    lines.filter(({ unitPrice, listPrice }) => unitPrice === listPrice),
    lotKeyOf
  )
  const savings = new Map(
    [...lots.values()].flatMap((lot) => savingsIn(lot, deals, inBasket, rounding))
  )
  return lines.map((line) => {
    const now = savings.get(line) ?? NO_SAVING
    return now.saving === line.saving && now.offer === line.offer
      ? line
      : priced({ ...line, ...now }, rounding)
  })
}
