import type {
  Drawer,
  ItemTakings,
  Report,
  Shift,
  TenderTakings
} from '../../../../shared/checkout/shift.ts'
import type { TenderKind } from '../../../../shared/checkout/tender-kinds.ts'
import type { Instant } from '../../../../shared/dates.ts'
import { sum, type Money } from '../../../../shared/money.ts'
import type { Store } from '../../../store/store.ts'
import { exceptionTotals } from './exceptions.ts'
import { shiftScope, type Scope } from './scope.ts'

interface SaleRow {
  readonly at: Instant
  readonly isReturn: number
  readonly total: Money
  readonly rounding: Money
  readonly change: Money
}

export function reportOver(store: Store, scope: Scope): Report {
  const { where, values, country } = scope
  const within = `${where} AND country = ?`
  const all = <Row>(sql: string): Row[] => store.all<Row>(sql, ...values, country)
  const sales = all<SaleRow>(
    `SELECT created_at AS at, original_id IS NOT NULL AS isReturn, total, rounding, change FROM sales WHERE ${within}`
  )
  const tenders = all<{ kind: TenderKind; amount: Money }>(
    `SELECT tenders.kind, sum(amount) AS amount FROM sales JOIN tenders ON sale_id = sales.id
     WHERE ${within} GROUP BY tenders.kind ORDER BY 2 DESC`
  )
  const items = all<ItemTakings & { discount: Money; tax: Money }>(
    `SELECT product_id || unit AS id, max(name) AS name, unit, sum(quantity) AS quantity,
       sum(line.total) AS total, sum(discount) AS discount, sum(tax) AS tax
     FROM sales JOIN sale_lines AS line ON sale_id = sales.id WHERE ${within}
     GROUP BY product_id, unit ORDER BY 5 DESC`
  )
  const totalOf = (rows: readonly SaleRow[]): Money => sum(rows.map(({ total }) => total))
  const cash =
    (tenders.find(({ kind }) => kind === 'cash')?.amount ?? 0) -
    sum(sales.map(({ change }) => change))
  const sold = sales.filter(({ isReturn }) => !isReturn)
  const hours = sales.map(({ at }) => new Date(at).getHours())
  return {
    country,
    sales: sold.length,
    sold: totalOf(sold),
    returned: totalOf(sales) - totalOf(sold),
    net: totalOf(sales),
    discounts: sum(items.map(({ discount }) => discount)),
    tax: sum(items.map(({ tax }) => tax)),
    rounding: sum(sales.map(({ rounding }) => rounding)),
    typos: store.one<{ count: number }>(
      `SELECT count(*) AS count FROM typos WHERE ${where}`,
      ...values
    ).count,
    byTender: [{ kind: 'cash', amount: cash }, ...tenders.filter(({ kind }) => kind !== 'cash')],
    exceptions: exceptionTotals(store, scope),
    byHour: Array.from({ length: 24 }, (_, hour) =>
      totalOf(sales.filter((_, i) => hours[i] === hour))
    ),
    byItem: items
  }
}

/** A tender that was counted is listed, though nothing was rung on it. */
function withCounts(
  store: Store,
  shiftId: string,
  taken: readonly TenderTakings[]
): TenderTakings[] {
  const counts = store.all<{ kind: TenderKind; counted: Money }>(
    'SELECT kind, counted FROM shift_counts WHERE shift_id = ?',
    shiftId
  )
  const unrung = counts.filter(
    ({ kind, counted }) => counted !== 0 && !taken.some((each) => each.kind === kind)
  )
  return [
    ...taken.map((each) => ({ ...each, ...counts.find(({ kind }) => kind === each.kind) })),
    ...unrung.map((each) => ({ ...each, amount: 0 }))
  ]
}

export function shiftReport(store: Store, shift: Shift): Report & { drawer: Drawer } {
  const { id, float, counted } = shift
  const report = reportOver(store, shiftScope(shift))
  const moves = store.all<{ amount: Money }>('SELECT amount FROM cash_moves WHERE shift_id = ?', id)
  const paidIn = sum(moves.map(({ amount }) => Math.max(amount, 0)))
  const paidOut = sum(moves.map(({ amount }) => Math.min(amount, 0)))
  const takings = report.byTender[0]?.amount ?? 0
  const expected = float + takings + paidIn + paidOut
  const drawer = { float, takings, paidIn, paidOut, expected, counted }
  return { ...report, byTender: withCounts(store, id, report.byTender), drawer }
}
