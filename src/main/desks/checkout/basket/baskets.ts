/** The open basket is stored after every change, so that it outlasts a crash. */
import { uuidv7 } from 'uuidv7'
import { dueOn, totalOf, type Basket } from '../../../../shared/checkout/basket.ts'
import type { ParkedBasket } from '../../../../shared/checkout/calls/basket.ts'
import type { ExceptionKind } from '../../../../shared/checkout/exceptions.ts'
import { MAX_UNITS } from '../../../../shared/decimal.ts'
import { LIMITS } from '../../../../shared/limits.ts'
import { refused } from '../../../base/refused.ts'
import type { Context } from '../../../office/context.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import { operatorAt } from '../../../office/staff/authorise.ts'
import type { Store } from '../../../store/store.ts'
import { lossesBetween } from '../exceptions/basket-losses.ts'
import { concede, type Concession } from '../exceptions/concede.ts'

/** One scan looks at the basket several times, and a long one is slow to parse. */
let lastSeen: { readonly content: string; readonly basket: Basket } | undefined

function basketIn(content: string): Basket {
  if (content !== lastSeen?.content) lastSeen = { content, basket: JSON.parse(content) as Basket }
  return lastSeen.basket
}

export function openBasket(store: Store): Basket {
  const row = store.get<{ content: string }>('SELECT content FROM baskets WHERE parked_at IS NULL')
  if (row) return basketIn(row.content)
  const basket: Basket = { id: uuidv7(), lines: [], customer: null, tenders: [] }
  store.insert('baskets', { id: basket.id, content: JSON.stringify(basket), ...store.stamp() })
  return basket
}

interface Revision {
  /** What it is to be called, where that does not follow from what has changed. */
  readonly as?: ExceptionKind
  /** What else is to be recorded with it. */
  readonly also?: readonly Concession[]
}

/** The only way that a basket changes. One that is emptied is let go, with its customer's number. */
export function reviseBasket(
  context: Context,
  revise: (basket: Basket) => Basket,
  { as, also = [] }: Revision = {}
): Basket {
  const { store } = context
  const before = openBasket(store)
  const after = revise(before)
  if (after.lines.length > LIMITS.lines || totalOf(after.lines) > MAX_UNITS)
    throw refused('basketFull')
  if (dueOn(after) < 0) throw refused('overpaid')
  concede(context, ...lossesBetween(before, after, settingsOf(store), as), ...also)
  if (after.lines.length === 0 && before.lines.length > 0) {
    discardBasket(store, before.id)
    return openBasket(store)
  }
  lastSeen = { content: JSON.stringify(after), basket: after }
  store.update('baskets', before.id, { content: lastSeen.content })
  return after
}

export function discardBasket(store: Store, id: string): void {
  store.run('DELETE FROM baskets WHERE id = ?', id)
}

/** An empty basket is not worth parking, and is let go. */
export function parkOpenBasket(context: Context): void {
  const { store } = context
  const { id, lines, tenders } = reviseBasket(context, (basket) => ({
    ...basket,
    parkedBy: operatorAt(context).id
  }))
  if (tenders.length > 0) throw refused('partlyPaid')
  if (lines.length === 0) discardBasket(store, id)
  else store.update('baskets', id, { parked_at: new Date().toISOString() })
}

/** Nobody has come back for them, so each is written off against whoever parked it. */
export function abandonParked(context: Context): void {
  const { store } = context
  const losses = parked(store).flatMap(({ basket }) => {
    discardBasket(store, basket.id)
    const [loss] = lossesBetween(basket, { lines: [] }, settingsOf(store), 'basketAbandoned')
    return loss ? [{ ...loss, staffId: basket.parkedBy }] : []
  })
  concede(context, ...losses)
}

function parked(store: Store): { basket: Basket; at: string }[] {
  const sql =
    'SELECT content, parked_at AS at FROM baskets WHERE parked_at IS NOT NULL ORDER BY parked_at'
  return store
    .all<{ content: string; at: string }>(sql)
    .map(({ content, at }) => ({ basket: JSON.parse(content) as Basket, at }))
}

export function parkedBaskets(store: Store): ParkedBasket[] {
  return parked(store).map(({ basket: { id, lines }, at }) => {
    return { id, at, names: lines.slice(0, 3).map(({ name }) => name), total: totalOf(lines) }
  })
}

export function hasUnsoldLines(store: Store): boolean {
  return openBasket(store).lines.length > 0 || parkedBaskets(store).length > 0
}
