import type { CardBrand } from '../../core/index.ts'
import { totalOf, type Basket, type Line } from '../../shared/checkout/basket.ts'
import type { Sale, SaleSummary, Tender } from '../../shared/checkout/sale.ts'
import { LIMITS } from '../../shared/limits.ts'
import type { Store } from '../store/store.ts'

const SUMMARY =
  'SELECT id, receipt_number AS receiptNumber, created_at AS at, total, change FROM sales'

interface TenderRow extends Omit<Tender, 'card'> {
  readonly brand: CardBrand | null
  readonly lastFour: string | null
}

/** A sale takes its basket's id, so one basket can never be sold twice. */
export function insertSale(store: Store, { id, lines }: Basket, tender: Tender): void {
  const { next } = store.one<{ next: number }>(
    'SELECT coalesce(max(receipt_number), 0) + 1 AS next FROM sales WHERE station_id = ?',
    store.stationId
  )
  const total = totalOf(lines)
  store.insert('sales', {
    id,
    receipt_number: next,
    total,
    change: tender.amount - total,
    ...store.stamp()
  })
  for (const [position, { productId, unitPrice, ...line }] of lines.entries()) {
    store.insert('sale_lines', {
      sale_id: id,
      position,
      product_id: productId,
      unit_price: unitPrice,
      ...line
    })
  }
  store.insert('tenders', {
    sale_id: id,
    position: 0,
    kind: tender.kind,
    amount: tender.amount,
    card_brand: tender.card?.brand ?? null,
    card_last_four: tender.card?.lastFour ?? null
  })
}

export function saleById(store: Store, id: string): Sale | undefined {
  const summary = store.get<SaleSummary>(`${SUMMARY} WHERE id = ?`, id)
  if (!summary) return undefined
  const lines = store.all<Line>(
    `SELECT id, product_id AS productId, name, unit, quantity, unit_price AS unitPrice, total
     FROM sale_lines WHERE sale_id = ? ORDER BY position`,
    id
  )
  const tenders = store
    .all<TenderRow>(
      `SELECT kind, amount, card_brand AS brand, card_last_four AS lastFour
       FROM tenders WHERE sale_id = ? ORDER BY position`,
      id
    )
    .map(({ brand, lastFour, ...tender }) => ({
      ...tender,
      card: lastFour ? { brand, lastFour } : null
    }))
  return { ...summary, lines, tenders }
}

export function recentSales(store: Store): SaleSummary[] {
  const sql = `${SUMMARY} WHERE station_id = ? ORDER BY receipt_number DESC LIMIT ?`
  return store.all(sql, store.stationId, LIMITS.results)
}
