import { uuidv7 } from 'uuidv7'
import type { Checked } from '../../core/index.ts'
import type { Product } from '../../shared/checkout/product.ts'
import type { Store } from '../store/store.ts'

const PRODUCT = 'SELECT id, name, price, unit, plu FROM products'

/** The same item may be printed as UPC-A, EAN-13 or GTIN-14, so all are kept at fourteen digits. */
function keyOf(barcode: Checked<'gtin'>): string {
  return barcode.padStart(14, '0')
}

export function productById(store: Store, id: string): Product | undefined {
  return store.get(`${PRODUCT} WHERE id = ?`, id)
}

export function productByBarcode(store: Store, barcode: Checked<'gtin'>): Product | undefined {
  const sql = `${PRODUCT} WHERE id = (SELECT product_id FROM barcodes WHERE gtin = ?)`
  return store.get(sql, keyOf(barcode))
}

export function productByPlu(store: Store, plu: string): Product | undefined {
  return store.get(`${PRODUCT} WHERE plu = ?`, plu)
}

export function insertProduct(
  store: Store,
  product: Omit<Product, 'id'>,
  barcodes: readonly Checked<'gtin'>[]
): string {
  const id = uuidv7()
  store.insert('products', { id, ...product, ...store.stamp() })
  for (const barcode of barcodes) store.insert('barcodes', { gtin: keyOf(barcode), product_id: id })
  return id
}
