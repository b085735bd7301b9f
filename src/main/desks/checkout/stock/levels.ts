/** An item's stock is its last count and the moves after it, in whatever order the lanes hear of them. */
import type { Store, SqlValue } from '../../../store/store.ts'

/** One from before the last count is in that count already. */
export function moveStock(store: Store, id: SqlValue, quantity: number, moment: SqlValue): void {
  store.run(
    'UPDATE products SET stock = stock + ? WHERE id = ? AND counted_at < ?',
    quantity,
    id,
    moment
  )
}

/** After a count, which may be older than some moves that are here. */
export function workOutStock(store: Store, id: SqlValue): void {
  store.run(
    `UPDATE products SET stock = counted
       + (SELECT coalesce(sum(quantity), 0) FROM stock_moves
          WHERE product_id = products.id AND reason != 'count' AND moment > counted_at)
       - (SELECT coalesce(sum(quantity), 0) FROM sales CROSS JOIN sale_lines ON sale_id = sales.id
          WHERE moment > counted_at AND product_id = products.id AND NOT is_damaged)
     WHERE id = ?`,
    id
  )
}
