/** Every list as rows, a page at a time. The three that can be imported come back unchanged. */
import { partsOf } from '../../shared/bank/account.ts'
import { typedQuantity } from '../../shared/checkout/quantity.ts'
import { ID_KINDS } from '../../shared/clinic/ids.ts'
import { COUNTRIES, type CountryCode } from '../../shared/country.ts'
import { writeDecimal } from '../../shared/decimal.ts'
import { COLUMNS, type ExportedList } from '../../shared/files.ts'
import { selectAccounts } from '../bank/accounts.ts'
import { selectProducts } from '../checkout/catalogue/products.ts'
import { selectPatients } from '../clinic/patients.ts'
import { settingsOf } from '../setup/settings.ts'
import type { SqlValue, Store } from '../store/store.ts'
import type { Figure, OutCell } from './csv.ts'

interface Export {
  /** Pages are stretches of this table's row numbers. */
  readonly table: string
  readonly headers: readonly string[]
  readonly rows: (store: Store, from: number, to: number) => OutCell[][]
}

export interface Page {
  readonly rows: readonly (readonly OutCell[])[]
  readonly next: number | null
}

const PAGE_ROWS = 2000

const figure = (units: number, decimals: number): Figure => ({
  figure: writeDecimal(units, decimals)
})
/** Under one per cent it needs its sign, or it would come back as a share. */
const rateCell = (rate: number): OutCell =>
  rate > 0 && rate < 100 ? `${writeDecimal(rate, 2)}%` : figure(rate, 2)
const yes = (isSo: boolean): string => (isSo ? 'yes' : '')
const within = (table: string): string => `WHERE ${table}.rowid > ? AND ${table}.rowid <= ?`

function cellOf(name: string, row: Readonly<Record<string, SqlValue>>): OutCell {
  const value = row[name] ?? ''
  const { currency, decimals } = COUNTRIES[(row.currency ?? 'BR') as CountryCode]
  if (name === 'currency') return currency
  if (typeof value === 'string') return value
  if (name === 'quantity') return figure(value, row.unit === 'kg' ? 3 : 0)
  if (name === 'tax_rate') return figure(value, 2)
  return figure(value, /^(receipt|return_of|ticket)$/.test(name) ? 0 : decimals)
}

/** Each column is some SQL. A whole number is money, unless its name says otherwise. */
function bySql(table: string, joins: string, columns: Record<string, string>): Export {
  const selected = Object.entries(columns).map(([name, sql]) => `${sql} AS "${name}"`)
  const sql = `SELECT ${selected.join(', ')} FROM ${table} ${joins} ${within(table)} ORDER BY ${table}.rowid`
  const headers = Object.keys(columns)
  return {
    table,
    headers,
    rows: (store, from, to) =>
      store
        .all<Record<string, SqlValue>>(sql, from, to)
        .map((row) => headers.map((name) => cellOf(name, row)))
  }
}

const nameOf = (column: string): string => `(SELECT name FROM staff WHERE staff.id = ${column})`
const paidBy = (kind: string): string =>
  `(SELECT coalesce(sum(amount), 0) FROM tenders WHERE sale_id = sales.id AND kind = '${kind}')`
const SALE = { receipt: 'receipt_number', time: 'sales.created_at' }

const EXPORTS: Record<ExportedList, Export> = {
  products: {
    table: 'products',
    headers: Object.keys(COLUMNS.products),
    rows: (store, from, to) => {
      const { decimals } = COUNTRIES[settingsOf(store).country]
      return selectProducts(store, `FROM products ${within('products')}`, from, to).map((item) => [
        ...[
          item.barcodes.join('|'),
          item.name,
          figure(item.price, decimals),
          item.unit,
          item.plu ?? ''
        ],
        ...[
          rateCell(item.taxRate),
          { figure: typedQuantity(item.stock, item.unit, 'NZ') },
          yes(item.isArchived)
        ]
      ])
    }
  },
  patients: {
    table: 'patients',
    headers: Object.keys(COLUMNS.patients),
    rows: (store, from, to) =>
      selectPatients(
        store,
        `FROM patients ${within('patients')} AND merged_into IS NULL ORDER BY row`,
        from,
        to
      ).map((patient) => {
        const ids = ID_KINDS.map(
          (kind) =>
            [
              kind,
              patient.ids
                .filter((id) => id.kind === kind)
                .map(({ value }) => value)
                .join('|')
            ] as const
        )
        const cells: Record<string, string> = {
          ...Object.fromEntries(ids),
          name: patient.name,
          birth_date: patient.birthDate,
          phone: patient.phone,
          record: patient.recordNumber
        }
        return Object.keys(COLUMNS.patients).map((column) => cells[column] ?? '')
      })
  },
  accounts: {
    table: 'accounts',
    headers: Object.keys(COLUMNS.accounts),
    rows: (store, from, to) =>
      selectAccounts(store, `FROM accounts ${within('accounts')}`, from, to).map((each) => {
        const {
          bank = '',
          branch = '',
          account = each.number
        } = each.kind === 'br-bank' ? partsOf(each.kind, each.number) : {}
        return [
          each.holder,
          each.document ?? '',
          bank,
          branch,
          account,
          each.purpose,
          yes(each.wasTypedTwice),
          yes(each.isArchived)
        ]
      })
  },
  sales: bySql('sales', '', {
    ...SALE,
    return_of:
      '(SELECT receipt_number FROM sales AS original WHERE original.id = sales.original_id)',
    cashier: nameOf('staff_id'),
    customer: 'customer',
    currency: 'country',
    total: 'total',
    tax: '(SELECT sum(tax) FROM sale_lines WHERE sale_id = sales.id)',
    rounding: 'rounding',
    cash: `${paidBy('cash')} - change`,
    card: paidBy('card'),
    pix: paidBy('pix')
  }),
  'sale-lines': bySql('sales', 'JOIN sale_lines AS line ON sale_id = sales.id', {
    ...SALE,
    barcode:
      '(SELECT printed FROM barcodes WHERE barcodes.product_id = line.product_id ORDER BY position)',
    ...{
      name: 'name',
      quantity: 'quantity',
      unit: 'unit',
      currency: 'country',
      unit_price: 'unit_price'
    },
    ...{ discount: 'discount', total: 'line.total', tax_rate: 'tax_rate', tax: 'tax' }
  }),
  shifts: bySql('shifts', '', {
    ...{
      opened: 'created_at',
      opened_by: nameOf('opened_by'),
      closed: 'closed_at',
      closed_by: nameOf('closed_by')
    },
    ...{ currency: 'country', float: 'float', counted: 'counted' },
    net: '(SELECT coalesce(sum(total), 0) FROM sales WHERE shift_id = shifts.id)'
  }),
  visits: bySql('visits', 'JOIN patients ON patients.id = patient_id', {
    ...{ time: 'visits.created_at', ticket: 'ticket', record: 'record_number', name: 'name' },
    ...{ reason: 'reason', priority: 'priority', status: 'status', return_date: 'return_date' }
  }),
  staff: bySql('staff', '', {
    name: 'name',
    role: 'role',
    since: 'created_at',
    until: 'archived_at'
  }),
  audit: bySql('audit', '', {
    ...{ time: 'created_at', by: nameOf('staff_id'), approved_by: nameOf('approver_id') },
    ...{ action: 'action', detail: 'detail' }
  })
}

/** From 0 it starts with the header. */
export function exportPage(store: Store, list: ExportedList, from: number): Page {
  const { table, headers, rows } = EXPORTS[list]
  const to = from + PAGE_ROWS
  const hasMore = store.get(`SELECT 1 FROM ${table} WHERE rowid > ?`, to) !== undefined
  return {
    rows: [...(from === 0 ? [headers] : []), ...rows(store, from, to)],
    next: hasMore ? to : null
  }
}

export function* exportPages(store: Store, list: ExportedList): Generator<Page['rows']> {
  for (let from: number | null = 0; from !== null;) {
    const page = exportPage(store, list, from)
    yield page.rows
    from = page.next
  }
}
