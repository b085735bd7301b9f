/** The open basket is stored after every change, so that it outlasts a crash. */
import { uuidv7 } from 'uuidv7'
import { dueOn, totalOf, type Basket } from '../../../shared/checkout/basket.ts'
import type { ParkedBasket } from '../../../shared/contract/basket.ts'
import { MAX_UNITS } from '../../../shared/decimal.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { refused } from '../../refused.ts'
import type { Store } from '../../store/store.ts'

export function openBasket(store: Store): Basket {
  const row = store.get<{ content: string }>('SELECT content FROM baskets WHERE parked_at IS NULL')
  if (row) return JSON.parse(row.content) as Basket
  const basket: Basket = { id: uuidv7(), lines: [], customer: null, tenders: [] }
  store.insert('baskets', { id: basket.id, content: JSON.stringify(basket), ...store.stamp() })
  return basket
}

export function saveBasket(store: Store, basket: Basket): Basket {
  if (basket.lines.length > LIMITS.lines || totalOf(basket.lines) > MAX_UNITS)
    throw refused('basketFull')
  if (dueOn(basket) < 0) throw refused('overpaid')
  store.update('baskets', basket.id, { content: JSON.stringify(basket) })
  return basket
}

export function discardBasket(store: Store, id: string): void {
  store.run('DELETE FROM baskets WHERE id = ?', id)
}

/** An empty basket is not worth parking, and is let go. */
export function parkOpenBasket(store: Store): void {
  const { id, lines, tenders } = openBasket(store)
  if (tenders.length > 0) throw refused('partlyPaid')
  if (lines.length === 0) discardBasket(store, id)
  else store.update('baskets', id, { parked_at: new Date().toISOString() })
}

export function parkedBaskets(store: Store): ParkedBasket[] {
  const sql =
    'SELECT content, parked_at AS at FROM baskets WHERE parked_at IS NOT NULL ORDER BY parked_at'
  return store.all<{ content: string; at: string }>(sql).map(({ content, at }) => {
    const { id, lines } = JSON.parse(content) as Basket
    return { id, at, names: lines.slice(0, 3).map(({ name }) => name), total: totalOf(lines) }
  })
}

export function hasUnsoldLines(store: Store): boolean {
  return openBasket(store).lines.length > 0 || parkedBaskets(store).length > 0
}
