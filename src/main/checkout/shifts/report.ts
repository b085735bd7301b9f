import type { Drawer, ItemTakings, Report, Shift } from '../../../shared/checkout/shift.ts'
import type { TenderKind } from '../../../shared/checkout/tender.ts'
import type { CountryCode } from '../../../shared/country.ts'
import { boundsOf, type Instant, type PlainDate } from '../../../shared/dates.ts'
import { sum, type Money } from '../../../shared/money.ts'
import type { SqlValue, Store } from '../../store/store.ts'

/** A condition that holds for `sales` and `typos` alike. */
interface Scope {
  readonly where: string
  readonly values: readonly SqlValue[]
  readonly country: CountryCode
}

interface SaleRow {
  readonly at: Instant
  readonly isReturn: number
  readonly total: Money
  readonly rounding: Money
  readonly change: Money
}

function reportOver(store: Store, { where, values, country }: Scope): Report {
  const within = `${where} AND country = ?`
  const all = <Row>(sql: string): Row[] => store.all<Row>(sql, ...values, country)
  const sales = all<SaleRow>(
    `SELECT created_at AS at, original_id IS NOT NULL AS isReturn, total, rounding, change FROM sales WHERE ${within}`
  )
  const tenders = all<{ kind: TenderKind; amount: Money }>(
    `SELECT kind, sum(amount) AS amount FROM sales JOIN tenders ON sale_id = sales.id WHERE ${within} GROUP BY kind`
  )
  const items = all<ItemTakings & { discount: Money; tax: Money }>(
    `SELECT product_id || unit AS id, max(name) AS name, unit, sum(quantity) AS quantity,
       sum(line.total) AS total, sum(discount) AS discount, sum(tax) AS tax
     FROM sales JOIN sale_lines AS line ON sale_id = sales.id WHERE ${within}
     GROUP BY product_id, unit ORDER BY 5 DESC`
  )
  const totalOf = (rows: readonly SaleRow[]): Money => sum(rows.map(({ total }) => total))
  const paidBy = (kind: TenderKind): Money =>
    tenders.find((each) => each.kind === kind)?.amount ?? 0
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
    byTender: {
      cash: paidBy('cash') - sum(sales.map(({ change }) => change)),
      card: paidBy('card'),
      pix: paidBy('pix')
    },
    byHour: Array.from({ length: 24 }, (_, hour) =>
      totalOf(sales.filter((_, i) => hours[i] === hour))
    ),
    byItem: items
  }
}

export function shiftReport(
  store: Store,
  { id, country, float, counted }: Shift
): Report & { drawer: Drawer } {
  const report = reportOver(store, { where: 'shift_id = ?', values: [id], country })
  const moves = store.all<{ amount: Money }>('SELECT amount FROM cash_moves WHERE shift_id = ?', id)
  const paidIn = sum(moves.map(({ amount }) => Math.max(amount, 0)))
  const paidOut = sum(moves.map(({ amount }) => Math.min(amount, 0)))
  const takings = report.byTender.cash
  const expected = float + takings + paidIn + paidOut
  return { ...report, drawer: { float, takings, paidIn, paidOut, expected, counted } }
}

export function dayReport(store: Store, day: PlainDate, country: CountryCode): Report {
  return reportOver(store, {
    where: 'created_at >= ? AND created_at < ?',
    values: boundsOf(day),
    country
  })
}
