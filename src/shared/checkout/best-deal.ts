/** The least that some of one item can cost. No unit gets two offers, but different units may get different ones. */
import { scale, sum, WHOLE, type Money, type Rounding } from '../money.ts'
import type { Deal } from './offer.ts'
import { PER_PRICE, type Unit } from './product.ts'

export interface Lot {
  readonly unit: Unit
  readonly listPrice: Money
  readonly quantity: number
  /** What it costs with no offer. */
  readonly asked: Money
}

export interface Saving {
  readonly saving: Money
  /** The names of the offers that make it. */
  readonly offer: string
}

export const NO_SAVING: Saving = { saving: 0, offer: '' }

/** A price for each unit, which may have a fraction of a centavo. */
interface Single {
  readonly name: string
  readonly each: number
  readonly costOf: (lot: Lot) => Money
}

interface Bundle {
  readonly name: string
  readonly count: number
  readonly cost: Money
}

function singleOf(
  { name, terms }: Deal,
  { unit, listPrice }: Lot,
  inBasket: number,
  rounding: Rounding
): Single | [] {
  if (terms.kind === 'rate-off') {
    const costOf = ({ asked }: Lot): Money => asked - scale(asked, terms.rate, WHOLE, 'half-up')
    return { name, each: listPrice * (1 - terms.rate / WHOLE), costOf }
  }
  if (
    terms.kind !== 'price' &&
    (terms.kind !== 'wholesale' || inBasket < terms.count * PER_PRICE[unit])
  )
    return []
  return {
    name,
    each: terms.price,
    costOf: ({ quantity }) => scale(terms.price, quantity, PER_PRICE[unit], rounding)
  }
}

function bundleOf({ name, terms }: Deal, { listPrice }: Lot): Bundle | [] {
  if (terms.kind === 'for-sum') return { name, count: terms.count, cost: terms.price }
  return terms.kind === 'for-price-of'
    ? { name, count: terms.count, cost: terms.paid * listPrice }
    : []
}

/** How many times to take each bundle, with what is left over at `each`. */
function cheapestBundles(
  quantity: number,
  bundles: readonly Bundle[],
  each: number
): Map<Bundle, number> {
  const useful = bundles
    .filter(({ count, cost }) => count <= quantity && cost < count * each)
    .sort((a, b) => a.cost / a.count - b.cost / b.count)
  const [best, ...others] = useful
  if (!best) return new Map()
  // Any `best.count` other pieces hold some that the best bundle could replace, so most of a large lot is that one.
  const mostInOthers = best.count * Math.max(1, ...others.map(({ count }) => count))
  const sure = Math.max(Math.floor((quantity - mostInOthers) / best.count), 0)
  const rest = quantity - sure * best.count
  const ways: { cost: number; last?: Bundle }[] = [{ cost: 0 }]
  for (let units = 1; units <= rest; units++) {
    let way: (typeof ways)[number] = { cost: (ways[units - 1]?.cost ?? 0) + each }
    for (const last of useful) {
      const cost = (ways[units - last.count]?.cost ?? Infinity) + last.cost
      if (cost < way.cost) way = { cost, last }
    }
    ways.push(way)
  }
  const taken = new Map(sure > 0 ? [[best, sure]] : [])
  for (let units = rest; units > 0; units -= ways[units]?.last?.count ?? 1) {
    const last = ways[units]?.last
    if (last) taken.set(last, (taken.get(last) ?? 0) + 1)
  }
  return taken
}

/** `inBasket` is all of the item that is being bought, of which the lot may be a part. */
export function bestSaving(
  lot: Lot,
  deals: readonly Deal[],
  inBasket: number,
  rounding: Rounding
): Saving {
  const singles = deals.flatMap((deal) => singleOf(deal, lot, inBasket, rounding))
  const bundles = lot.unit === 'each' ? deals.flatMap((deal) => bundleOf(deal, lot)) : []
  const taken = [
    ...cheapestBundles(
      lot.quantity,
      bundles,
      Math.min(lot.listPrice, ...singles.map(({ each }) => each))
    )
  ]
  const quantity = lot.quantity - sum(taken.map(([{ count }, times]) => count * times))
  const loose = taken.length > 0 ? { ...lot, quantity, asked: quantity * lot.listPrice } : lot
  const single = singles
    .map(({ name, costOf }) => ({ name, cost: costOf(loose) }))
    .reduce((least, each) => (each.cost < least.cost ? each : least), {
      name: '',
      cost: loose.asked
    })
  const saving = lot.asked - single.cost - sum(taken.map(([{ cost }, times]) => cost * times))
  const names = [...taken.map(([{ name }]) => name), single.name].filter(Boolean)
  return saving > 0 ? { saving, offer: names.join(' + ') } : NO_SAVING
}
