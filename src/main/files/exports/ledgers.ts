/** The lists of what has happened. They are only ever exported, so each column is just some SQL. */
import { COUNTRIES, type CountryCode } from '../../../shared/country.ts'
import type { ExportedList, ImportedList } from '../../../shared/files/lists.ts'
import { KIND } from '../../checkout/sales/sales.ts'
import type { SqlValue } from '../../store/store.ts'
import type { OutCell } from '../csv.ts'
import { figure, quantityFigure, within, type Export } from './export.ts'

type Row = Readonly<Record<string, SqlValue>>

const COUNTS = ['receipt', 'return_of', 'ticket']

/** A whole number is money, unless its name says otherwise. `currency` is selected as a country. */
function cellOf(name: string, row: Row): OutCell {
  const value = row[name] ?? ''
  const { currency, decimals } = COUNTRIES[(row.currency ?? 'BR') as CountryCode]
  if (name === 'currency') return currency
  if (typeof value === 'string') return value
  if (name === 'quantity') return quantityFigure(value, row.unit)
  if (name === 'tax_rate') return figure(value, 2)
  return figure(value, COUNTS.includes(name) ? 0 : decimals)
}

function ledger(table: string, joins: string, columns: Record<string, string>): Export {
  const selected = Object.entries(columns).map(([name, sql]) => `${sql} AS "${name}"`)
  const sql = `SELECT ${selected.join(', ')} FROM ${table} ${joins} ${within(table)} ORDER BY ${table}.rowid`
  const headers = Object.keys(columns)
  return {
    table,
    headers,
    rows: (store, page) =>
      store.all<Row>(sql, ...page).map((row) => headers.map((name) => cellOf(name, row)))
  }
}

const nameOf = (column: string): string => `(SELECT name FROM staff WHERE staff.id = ${column})`
const paidWhere = (test: string): string =>
  `(SELECT coalesce(sum(amount), 0) FROM tenders WHERE sale_id = sales.id AND tenders.kind ${test})`
const paidBy = (kind: string): string => paidWhere(`= '${kind}'`)
const SALE = { receipt: 'receipt_number', time: 'sales.created_at' }
const CASH_TAKINGS = `(SELECT coalesce(sum(${paidBy('cash')} - change), 0) FROM sales WHERE shift_id = shifts.id)`
const CASH_MOVED = '(SELECT coalesce(sum(amount), 0) FROM cash_moves WHERE shift_id = shifts.id)'
const EXPECTED = `(float + ${CASH_TAKINGS} + ${CASH_MOVED})`

export const LEDGER_EXPORTS: Record<Exclude<ExportedList, ImportedList>, Export> = {
  sales: ledger('sales', '', {
    ...SALE,
    return_of:
      '(SELECT receipt_number FROM sales AS original WHERE original.id = sales.original_id)',
    cashier: nameOf('staff_id'),
    customer: 'customer',
    currency: 'country',
    total: 'total',
    tax: '(SELECT coalesce(sum(tax), 0) FROM sale_lines WHERE sale_id = sales.id)',
    rounding: 'rounding',
    cash: `${paidBy('cash')} - change`,
    // Any terminal or wallet, so that the three columns add up to what was paid. `tenders` has each kind.
    card: paidWhere(`NOT IN ('cash', 'pix')`),
    pix: paidBy('pix')
  }),
  'sale-lines': ledger('sales', 'JOIN sale_lines AS line ON sale_id = sales.id', {
    ...SALE,
    barcode:
      '(SELECT printed FROM barcodes WHERE barcodes.product_id = line.product_id ORDER BY position)',
    name: 'name',
    quantity: 'quantity',
    unit: 'unit',
    currency: 'country',
    unit_price: 'unit_price',
    discount: 'discount',
    total: 'line.total',
    tax_rate: 'tax_rate',
    tax: 'tax'
  }),
  tenders: ledger('sales', 'JOIN tenders ON sale_id = sales.id', {
    ...SALE,
    kind: KIND,
    tender: `replace(tenders.kind, 'own:', '')`,
    currency: 'country',
    // Change comes out of the last tender.
    amount:
      'amount - iif(position = (SELECT max(position) FROM tenders WHERE sale_id = sales.id), change, 0)',
    card_brand: 'card_brand',
    card_last_four: 'card_last_four',
    authorisation: 'authorisation'
  }),
  exceptions: ledger('exceptions', 'JOIN audit ON audit.id = exceptions.id', {
    time: 'exceptions.created_at',
    cashier: nameOf('exceptions.staff_id'),
    approved_by: nameOf('approver_id'),
    kind: 'kind',
    currency: 'country',
    amount: 'amount',
    receipt: '(SELECT receipt_number FROM sales WHERE sales.id = basket_id)',
    detail: 'detail'
  }),
  shifts: ledger('shifts', '', {
    opened: 'created_at',
    opened_by: nameOf('opened_by'),
    closed: 'closed_at',
    closed_by: nameOf('closed_by'),
    currency: 'country',
    float: 'float',
    cash_takings: CASH_TAKINGS,
    cash_moved: CASH_MOVED,
    expected: EXPECTED,
    counted: 'counted',
    difference: `counted - ${EXPECTED}`,
    net: '(SELECT coalesce(sum(total), 0) FROM sales WHERE shift_id = shifts.id)'
  }),
  visits: ledger('visits', 'JOIN patients ON patients.id = patient_id', {
    time: 'visits.created_at',
    ticket: 'ticket',
    record: 'record_number',
    name: 'name',
    reason: 'reason',
    priority: 'priority',
    status: 'status',
    return_date: 'return_date'
  }),
  staff: ledger('staff', '', {
    name: 'name',
    role: 'role',
    since: 'created_at',
    until: 'archived_at'
  }),
  audit: ledger('audit', '', {
    time: 'created_at',
    by: nameOf('staff_id'),
    approved_by: nameOf('approver_id'),
    action: 'action',
    detail: 'detail'
  })
}
