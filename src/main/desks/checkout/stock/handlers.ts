import type { stockCalls, StockReason } from '../../../../shared/checkout/calls/stock.ts'
import { MAX_UNITS } from '../../../../shared/decimal.ts'
import { found, refused } from '../../../base/refused.ts'
import type { Handlers } from '../../../office/context.ts'
import { once } from '../../../store/once.ts'
import type { Store } from '../../../store/store.ts'
import { productById } from '../catalogue/products.ts'
import { recordMoves, type Move } from './moves.ts'

/** Saving a sheet is one step, and this many lines take a moment. */
const MOST_LINES = 500

/** The newest first. */
function movesOn(store: Store, reason: StockReason): Move[] {
  return store.all(
    'SELECT product_id AS id, quantity, moment FROM stock_sheets WHERE reason = ? ORDER BY place DESC',
    reason
  )
}

/** A line keeps the moment of its first scan, which is when its shelf was counted. */
function putOnSheet(
  store: Store,
  reason: StockReason,
  id: string,
  quantityOf: (soFar: number) => number | null
): true {
  const moves = movesOn(store, reason)
  const { quantity: soFar = 0, moment = store.nextMoment() } =
    moves.find((each) => each.id === id) ?? {}
  const quantity = quantityOf(soFar)
  const isThere =
    store.run('DELETE FROM stock_sheets WHERE reason = ? AND product_id = ?', reason, id) > 0
  if (quantity === null) return true
  if (quantity > MAX_UNITS || (!isThere && moves.length >= MOST_LINES))
    throw refused('sheetFull', { limit: MOST_LINES })
  store.insert('stock_sheets', {
    reason,
    product_id: found(productById(store, id)).id,
    quantity,
    moment
  })
  return true
}

export const stockHandlers: Handlers<typeof stockCalls> = {
  'products.stock': (context, { key, id, quantity, ...why }) => {
    once(context.store, key, () => {
      recordMoves(context, why, [{ id, quantity }])
      return id
    })
    return found(productById(context.store, id))
  },

  'stock.sheet': ({ store }, { reason }) =>
    movesOn(store, reason).map(({ id, quantity }) => ({
      id,
      quantity,
      product: found(productById(store, id))
    })),

  'stock.add': ({ store }, { key, reason, id, quantity }) => {
    once(store, key, () => {
      putOnSheet(store, reason, id, (soFar) => soFar + quantity)
      return id
    })
    return true
  },

  'stock.set': ({ store }, { reason, id, quantity }) =>
    putOnSheet(store, reason, id, () => quantity),

  'stock.save': (context, { key, ...why }) => {
    const { store } = context
    once(store, key, () => {
      recordMoves(context, why, movesOn(store, why.reason).reverse())
      store.run('DELETE FROM stock_sheets WHERE reason = ?', why.reason)
      return why.reason
    })
    return true
  }
}
