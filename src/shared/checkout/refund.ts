/** How money goes back. The page shows what main will do, by the same working. */
import { COUNTRIES } from '../country.ts'
import { sum, type Money } from '../money.ts'
import type { Sale } from './sale.ts'
import type { TenderKind } from './tender-kinds.ts'
import { inCash, type CashRules, type Tender } from './tender.ts'

export function tenderOf(kind: TenderKind, amount: Money): Tender {
  return { kind, amount, card: null, authorisation: null }
}

/** What the shop still holds of a sale, by tender. Cash comes last. */
export function heldOn(sale: Sale): Tender[] {
  const all = [sale, ...sale.sequels].flatMap(({ tenders }) => tenders)
  const kinds = new Set<TenderKind>([
    ...all.map(({ kind }) => kind).filter((kind) => kind !== 'cash'),
    'cash'
  ])
  return [...kinds].map((kind) => {
    const amounts = all.filter((each) => each.kind === kind).map(({ amount }) => amount)
    return tenderOf(kind, sum(amounts) - (kind === 'cash' ? sale.change : 0))
  })
}

export interface Owed {
  readonly amount: Money
  /** Nothing of the sale will be left after this. */
  readonly isLast: boolean
}

/** Each return makes up for how the earlier ones were rounded, and the last gives back all that is left. */
function cashFor(sale: Sale, owed: Owed, held: Money, rules: CashRules): Money {
  const carried = sum(
    sale.sequels.filter(({ kind }) => kind === 'return').map(({ rounding }) => rounding)
  )
  const wanted = inCash(owed.isLast ? held : Math.max(owed.amount + carried, 0), rules)
  return wanted <= held ? wanted : held - (held % COUNTRIES[rules.country].cash.step)
}

/**
 * By the tenders that paid, unless another is named, and never more than was paid. Cards are refunded
 * before cash, so that a part return cannot turn a card's money into cash. The amounts are positive.
 */
export function refundsOf(sale: Sale, owed: Owed, rules: CashRules, by?: TenderKind): Tender[] {
  const held = heldOn(sale)
  let left = Math.max(sum(held.map(({ amount }) => amount)), 0)
  let rest = Math.min(owed.amount, left)
  return (by ? [tenderOf(by, rest)] : held).flatMap(({ kind, amount: most }) => {
    const amount =
      kind === 'cash'
        ? rest && cashFor(sale, { ...owed, amount: rest }, left, rules)
        : Math.max(Math.min(rest, most), 0)
    rest -= amount
    left -= amount
    return amount > 0 ? [tenderOf(kind, amount)] : []
  })
}

/** Whether any money goes back another way than it came. */
export function departs(usual: readonly Tender[], refunds: readonly Tender[]): boolean {
  return refunds.length > 0 && usual.some(({ kind }) => !refunds.some((each) => each.kind === kind))
}
