/** The open basket is stored after every change, so that it outlasts a crash. */
import { uuidv7 } from 'uuidv7'
import type { Basket } from '../../shared/checkout/basket.ts'
import type { Store } from '../store/store.ts'

export function openBasket(store: Store): Basket {
  const row = store.get<{ content: string }>('SELECT content FROM baskets')
  if (row) return JSON.parse(row.content) as Basket
  const basket: Basket = { id: uuidv7(), lines: [] }
  store.insert('baskets', { id: basket.id, content: JSON.stringify(basket), ...store.stamp() })
  return basket
}

export function saveBasket(store: Store, basket: Basket): Basket {
  store.run('UPDATE baskets SET content = ? WHERE id = ?', JSON.stringify(basket), basket.id)
  return basket
}

export function discardBasket(store: Store, id: string): void {
  store.run('DELETE FROM baskets WHERE id = ?', id)
}
