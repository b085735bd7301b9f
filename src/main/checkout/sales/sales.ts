import type { CardBrand } from '../../../core/index.ts'
import { totalOf, type SoldLine } from '../../../shared/checkout/basket.ts'
import type { ReturnableLine, Sale, SaleSummary } from '../../../shared/checkout/sale.ts'
import type { Settlement, Tender } from '../../../shared/checkout/tender.ts'
import type { Shift } from '../../../shared/checkout/shift.ts'
import type { Instant } from '../../../shared/dates.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { Parameters, Store } from '../../store/store.ts'
import { moveStock } from '../catalogue/products.ts'

export interface NewSale extends Settlement {
  readonly id: string
  /** For a return, the sale that it is made against. Its lines keep that sale's line ids. */
  readonly originalId: string | null
  readonly customer: string | null
  readonly lines: readonly SoldLine[]
  readonly tenders: readonly Tender[]
}

interface Occasion {
  readonly shift: Shift
  readonly staffId: string
  readonly at?: Instant
}

const SUMMARY = `id, receipt_number AS receiptNumber, created_at AS at, country, total,
  (SELECT receipt_number FROM sales AS original WHERE original.id = sales.original_id) AS returnOf`

function insertLine(store: Store, saleId: string, line: SoldLine, position: number): void {
  const { id, name, unit, quantity, discount, total, tax } = line
  store.insert('sale_lines', {
    sale_id: saleId,
    position,
    id,
    product_id: line.productId,
    name,
    unit,
    quantity,
    unit_price: line.unitPrice,
    discount,
    total,
    tax_rate: line.taxRate,
    tax
  })
  moveStock(store, line.productId, -quantity)
}

export function insertSale(store: Store, sale: NewSale, { shift, staffId, at }: Occasion): void {
  const { id, customer, rounding, change } = sale
  store.insert('sales', {
    id,
    receipt_number: store.nextNumber('receipt'),
    original_id: sale.originalId,
    shift_id: shift.id,
    staff_id: staffId,
    country: shift.country,
    customer,
    total: totalOf(sale.lines),
    rounding,
    change,
    ...store.stamp(at)
  })
  for (const [position, line] of sale.lines.entries()) insertLine(store, id, line, position)
  for (const [position, { kind, amount, card, authorisation }] of sale.tenders.entries()) {
    const ofCard = {
      card_brand: card?.brand ?? null,
      card_last_four: card?.lastFour ?? null,
      authorisation
    }
    store.insert('tenders', { sale_id: id, position, kind, amount, ...ofCard })
  }
}

function linesOf(store: Store, saleId: string): ReturnableLine[] {
  return store.all(
    `SELECT id, product_id AS productId, name, unit, quantity, unit_price AS unitPrice, discount, total,
       tax_rate AS taxRate, tax,
       (SELECT coalesce(-sum(back.quantity), 0) FROM sales JOIN sale_lines AS back ON back.sale_id = sales.id
        WHERE sales.original_id = line.sale_id AND back.id = line.id) AS returned
     FROM sale_lines AS line WHERE sale_id = ? ORDER BY position`,
    saleId
  )
}

function tendersOf(store: Store, saleId: string): Tender[] {
  return store
    .all<Omit<Tender, 'card'> & { brand: CardBrand | null; lastFour: string | null }>(
      `SELECT kind, amount, authorisation, card_brand AS brand, card_last_four AS lastFour
       FROM tenders WHERE sale_id = ? ORDER BY position`,
      saleId
    )
    .map(({ brand, lastFour, ...tender }) => ({
      ...tender,
      card: lastFour ? { brand, lastFour } : null
    }))
}

export function saleById(store: Store, id: string): Sale | undefined {
  const head = store.get<Omit<Sale, 'lines' | 'tenders'>>(
    `SELECT ${SUMMARY}, customer, rounding, change,
       (SELECT name FROM staff WHERE staff.id = staff_id) AS cashier
     FROM sales WHERE id = ?`,
    id
  )
  return head && { ...head, lines: linesOf(store, id), tenders: tendersOf(store, id) }
}

/** `clause` is the rest of the query, from its WHERE or ORDER BY on. */
export function selectSales(
  store: Store,
  clause: string,
  ...parameters: Parameters
): SaleSummary[] {
  return store.all(`SELECT ${SUMMARY} FROM sales ${clause}`, ...parameters)
}

export function latestSales(store: Store): SaleSummary[] {
  return selectSales(
    store,
    'WHERE station_id = ? ORDER BY receipt_number DESC LIMIT ?',
    store.stationId,
    LIMITS.results
  )
}
