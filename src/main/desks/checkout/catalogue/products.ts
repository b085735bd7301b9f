import { uuidv7 } from 'uuidv7'
import type { Checked } from '../../../../core/index.ts'
import type { Product } from '../../../../shared/checkout/product.ts'
import { COUNTRIES, type CountryCode } from '../../../../shared/country.ts'
import { matching } from '../../../store/search.ts'
import type { SqlParameters, SqlValue, Store } from '../../../store/store.ts'

export type ProductDetails = Omit<Product, 'id' | 'stock' | 'isArchived'>

type ProductRow = Omit<Product, 'barcodes' | 'isArchived'> & {
  barcodes: string
  isArchived: number
}

const COLUMNS = `id, products.name, price, unit, plu, tax_rate AS taxRate, stock,
  archived_at IS NOT NULL AS isArchived,
  (SELECT json_group_array(printed ORDER BY position, gtin) FROM barcodes WHERE product_id = id) AS barcodes`

/** The same item may be printed as UPC-A, EAN-13 or GTIN-14, so all are looked up at fourteen digits. */
export function keyOf(barcode: Checked<'gtin'>): string {
  return barcode.padStart(14, '0')
}

/** `from` is the rest of the query, from its FROM on. */
export function selectProducts(
  store: Store,
  from: string,
  ...parameters: SqlParameters
): Product[] {
  return store.all<ProductRow>(`SELECT ${COLUMNS} ${from}`, ...parameters).map((row) => ({
    ...row,
    barcodes: JSON.parse(row.barcodes) as Product['barcodes'],
    isArchived: row.isArchived === 1
  }))
}

export function productById(store: Store, id: string): Product | undefined {
  return selectProducts(store, 'FROM products WHERE id = ?', id)[0]
}

export function productByPlu(store: Store, plu: string): Product | undefined {
  return selectProducts(store, 'FROM products WHERE plu = ? ORDER BY id', plu)[0]
}

/** Of two items that lanes have given one code, the older has it, until a manager says. */
const WITH_BARCODE =
  'FROM products WHERE id = (SELECT product_id FROM barcodes WHERE gtin = ? ORDER BY 1)'
export const WITH_BARCODES = `FROM products WHERE id IN (
  SELECT product_id FROM barcodes WHERE gtin IN (SELECT value FROM json_each(?)))`

/** One indexed query, however many barcodes. */
export function productsWithBarcodes(
  store: Store,
  barcodes: readonly Checked<'gtin'>[]
): Product[] {
  const keys = barcodes.map(keyOf)
  // Nearly always there is one, and it has a quicker plan than a list of one.
  if (keys.length === 1) return selectProducts(store, WITH_BARCODE, ...keys)
  return selectProducts(store, WITH_BARCODES, JSON.stringify(keys))
}

export function productsNamed(store: Store, text: string, withArchived: boolean): Product[] {
  return selectProducts(
    store,
    ...matching(store, 'products', text, withArchived ? 'TRUE' : 'archived_at IS NULL')
  )
}

/** One that it has already is left as it is, or saving would undo its removal at another lane. */
function saveBarcodes(store: Store, id: string, barcodes: Product['barcodes']): void {
  const sql = `INSERT INTO barcodes VALUES (?, ?, ?, ?)
    ON CONFLICT DO UPDATE SET printed = excluded.printed, position = excluded.position`
  for (const [position, printed] of barcodes.entries()) {
    store.run(sql, keyOf(printed), printed, id, position)
  }
}

/** An item with no code at all can only be known again by its name. */
function columnsOf({
  name,
  price,
  unit,
  plu,
  taxRate,
  barcodes
}: ProductDetails): Record<string, SqlValue> {
  return {
    name,
    price,
    unit,
    plu,
    tax_rate: taxRate,
    is_uncoded: Number(plu === null && barcodes.length === 0)
  }
}

export function insertProduct(store: Store, details: ProductDetails, stock = 0): string {
  const id = uuidv7()
  store.insert('products', { id, ...columnsOf(details), stock, counted: stock, ...store.stamp() })
  saveBarcodes(store, id, details.barcodes)
  return id
}

export function updateProduct(store: Store, id: string, details: ProductDetails): void {
  store.update('products', id, columnsOf(details))
  const sql =
    'DELETE FROM barcodes WHERE product_id = ? AND gtin NOT IN (SELECT value FROM json_each(?))'
  store.run(sql, id, JSON.stringify(details.barcodes.map(keyOf)))
  saveBarcodes(store, id, details.barcodes)
}

/** Prices keep their figures, as far as the new currency's decimals allow. Nothing is converted. */
export function carryPricesOver(store: Store, from: CountryCode, to: CountryCode): void {
  const shift = COUNTRIES[to].decimals - COUNTRIES[from].decimals
  if (shift !== 0)
    store.run('UPDATE products SET price = CAST(round(price * ?) AS INTEGER)', 10 ** shift)
}
