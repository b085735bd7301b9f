/** The lists that can be imported. Each is written so that it comes back unchanged. */
import type { Account } from '../../../shared/bank/account.ts'
import { bankOfCode } from '../../../shared/bank/bank-names.ts'
import { boxesOf } from '../../../shared/bank/typed-account.ts'
import { numberText } from '../../../shared/bank/wording.ts'
import type { Product } from '../../../shared/checkout/product.ts'
import type { IdKind } from '../../../shared/clinic/ids.ts'
import type { Patient } from '../../../shared/clinic/patient.ts'
import { COUNTRIES } from '../../../shared/country.ts'
import { writeDecimal } from '../../../shared/decimal.ts'
import {
  exportedColumns,
  type ExportedColumn,
  type ImportedList
} from '../../../shared/files/lists.ts'
import { selectAccounts } from '../../bank/accounts.ts'
import { selectProducts } from '../../checkout/catalogue/products.ts'
import { selectPatients } from '../../clinic/patients.ts'
import { settingsOf } from '../../setup/settings.ts'
import type { Store } from '../../store/store.ts'
import type { OutCell } from '../csv.ts'
import { figure, quantityFigure, within, type Bounds, type Export } from './export.ts'

type Cells<List extends ImportedList> = Record<ExportedColumn<List>, OutCell>

const yes = (isSo: boolean): string => (isSo ? 'yes' : '')

/** Under one per cent it needs its sign, or it would come back as a share. */
function rateCell(rate: number): OutCell {
  return rate > 0 && rate < 100 ? `${writeDecimal(rate, 2)}%` : figure(rate, 2)
}

function productCells(product: Product, decimals: number): Cells<'products'> {
  return {
    barcode: product.barcodes.join('|'),
    name: product.name,
    price: figure(product.price, decimals),
    unit: product.unit,
    plu: product.plu ?? '',
    tax_rate: rateCell(product.taxRate),
    stock: quantityFigure(product.stock, product.unit),
    archived: yes(product.isArchived)
  }
}

function patientCells({ name, birthDate, phone, ids, recordNumber }: Patient): Cells<'patients'> {
  const numbers = (kind: IdKind): string =>
    ids.flatMap((id) => (id.kind === kind ? [id.value] : [])).join('|')
  return {
    name,
    birth_date: birthDate,
    cpf: numbers('cpf'),
    cns: numbers('cns'),
    nhi: numbers('nhi'),
    phone,
    titulo: numbers('titulo'),
    passport: numbers('passport'),
    nik: numbers('nik'),
    record: recordNumber,
    flags: ids
      .flatMap(({ kind, value, flag }) => (flag ? [`${kind} ${value} ${flag}`] : []))
      .join('|')
  }
}

function accountCells(account: Account): Cells<'accounts'> {
  const { kind } = account
  const boxes = boxesOf(kind, account.number)
  return {
    holder: account.holder,
    document: account.document ?? '',
    bank: boxes.bank,
    branch: boxes.branch,
    account: kind === 'pix-key' ? numberText(account) : boxes.account,
    purpose: account.purpose,
    typed_twice: yes(account.wasTypedTwice),
    archived: yes(account.isArchived),
    kind,
    account_type: account.type ?? '',
    ispb: bankOfCode(kind, boxes.bank)?.ispb ?? '',
    flag: account.flag ?? ''
  }
}

function inColumns<List extends ImportedList>(
  list: List,
  page: (store: Store, ...query: [sql: string, ...Bounds]) => Cells<List>[]
): Export {
  const headers = exportedColumns(list)
  return {
    table: list,
    headers,
    rows: (store, bounds) =>
      page(store, `FROM ${list} ${within(list)}`, ...bounds).map((cells) =>
        headers.map((column) => cells[column])
      )
  }
}

export const RECORD_EXPORTS: Record<ImportedList, Export> = {
  products: inColumns('products', (store, ...query) => {
    const { decimals } = COUNTRIES[settingsOf(store).country]
    return selectProducts(store, ...query).map((product) => productCells(product, decimals))
  }),
  patients: inColumns('patients', (store, sql, ...bounds) =>
    selectPatients(store, `${sql} AND merged_into IS NULL ORDER BY row`, ...bounds).map(
      patientCells
    )
  ),
  accounts: inColumns('accounts', (store, ...query) =>
    selectAccounts(store, ...query).map(accountCells)
  )
}
