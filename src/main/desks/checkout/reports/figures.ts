import {
  SALES_FIGURES,
  type SalesFigures,
  type SalesRow
} from '../../../../shared/checkout/sales-report.ts'
import { Totals } from './totals.ts'

/** SQL for what some lines add up to. */
export const LINE_FIGURES = `sum(line.total) AS takings, sum(tax) AS tax, sum(discount) AS discounts,
  total(iif(cost IS NULL, 0, line.total - tax)) AS costed, total(cost) AS cost`

export const SALE_LINES = 'sales CROSS JOIN sale_lines AS line ON sale_id = sales.id'

export const NO_FIGURES: SalesFigures = { takings: 0, tax: 0, discounts: 0, costed: 0, cost: 0 }

export function rowTotals(): Totals<SalesRow, keyof SalesFigures> {
  return new Totals(({ key }) => key, SALES_FIGURES)
}
