import { gtin } from '../../../core/index.ts'
import { expandUpcE } from '../../../core/codes/upc-e.ts'
import type { Product, Unit } from '../../../shared/checkout/product.ts'
import { parseQuantity } from '../../../shared/checkout/quantity.ts'
import { COUNTRIES } from '../../../shared/country.ts'
import { distinct } from '../../../shared/distinct.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { WHOLE } from '../../../shared/money.ts'
import { checkedBarcode, checkedPlu } from '../../checkout/catalogue/codes.ts'
import {
  insertProduct,
  keyOf,
  productByPlu,
  productsWithBarcodes,
  selectProducts,
  updateProduct,
  type ProductDetails
} from '../../checkout/catalogue/products.ts'
import { refused } from '../../refused.ts'
import type { Store } from '../../store/store.ts'
import type { Row } from '../row.ts'
import type { List } from './list.ts'

/** What a row leaves out stays as it is on file. Stock is taken for new items only: the till keeps it since. */
interface Item extends Pick<Product, 'name' | 'price' | 'plu' | 'barcodes'> {
  readonly unit?: Unit
  readonly taxRate?: number
  /** For a new item whose row gives none. */
  readonly usualTaxRate: number
  readonly stock?: number
  readonly isArchived?: true
}

const UNIT_NAMES = {
  each: 'ea unit units item pack box bottle can bag dozen un und unid unidade pc pcs pct pacote cx caixa garrafa lata duzia dz buah bh biji satuan botol bungkus kaleng kotak dus karung pak',
  kg: 'kgs perkg porkg kilo kilogram quilo quilograma weight peso berat'
}

/** A price that changes this many times over has likely lost or gained a decimal mark. */
const STEEP = 5

function barcodesOf(row: Row): Product['barcodes'] {
  const barcodes = row
    .identifiers('barcode')
    .map((text) =>
      expandUpcE(text) ? checkedBarcode(text, 'barcode') : row.checked('barcode', gtin, text).value
    )
  return distinct(barcodes, keyOf)
}

/** A workbook holds 15% as 0.15. In a text file, a bare 0.15 could be that or a very small tax. */
function taxRateOf(row: Row): number {
  const fine = row.figure('tax_rate', 4)
  const isShare = fine > 0 && fine < WHOLE && !row.text('tax_rate', 20).endsWith('%')
  if (isShare && !row.isNumber('tax_rate')) throw refused('doubtful-rate').at('tax_rate')
  const rate = isShare ? fine : row.figure('tax_rate', 2)
  if (rate > WHOLE) throw refused('notAFigure', { text: `${rate / 100}%` }).at('tax_rate')
  return rate
}

function stockOf(row: Row, unit: Unit): number {
  const text = row.text('stock', 20)
  const figure = text.replace(/^-/, '')
  const stock = parseQuantity(
    unit === 'kg' ? figure : figure.replace(/[.,](?=\d{3}\b)|[.,]00?$/g, ''),
    unit
  )
  if (stock === undefined) throw refused('notAFigure', { text }).at('stock')
  return text === figure ? stock : -stock
}

function onFile(store: Store, { barcodes, plu, name }: Item): Product | undefined {
  if (barcodes.length === 0 && plu === null)
    return selectProducts(store, 'FROM products WHERE is_uncoded AND name = ?', name)[0]
  const byBarcode = productsWithBarcodes(store, barcodes)
  const byPlu = plu === null ? undefined : productByPlu(store, plu)
  const [first = byPlu, second = byPlu] = byBarcode
  // A PLU is only a shop's shorthand. With new barcodes and a new name, it is another item's.
  const isOther = byBarcode.length === 0 && barcodes.length > 0 && byPlu?.name !== name
  if (second && (second.id !== first?.id || isOther))
    throw refused('codeTaken', { name: second.name })
  return first
}

function mergedWith(product: Product, item: Item): ProductDetails {
  const { name, price, unit = product.unit, taxRate = product.taxRate } = item
  const added = item.barcodes.filter(
    (barcode) => !product.barcodes.map(keyOf).includes(keyOf(barcode))
  )
  if (unit !== product.unit && product.stock !== 0) throw refused('unitHasStock').at('unit')
  return {
    name,
    price,
    unit,
    taxRate,
    plu: item.plu ?? product.plu,
    barcodes: [...product.barcodes, ...added]
  }
}

export const products: List<Item> = {
  needs: [['name'], ['price'], ['barcode', 'plu']],
  notations: { price: 'figure', tax_rate: 'figure' },

  read(row, { settings }) {
    const unit = row.choice('unit', UNIT_NAMES)
    return {
      barcodes: barcodesOf(row),
      name: row.required('name').text('name', LIMITS.name),
      price: row.required('price').figure('price', COUNTRIES[settings.country].decimals),
      plu: checkedPlu(row.identifier('plu')),
      unit,
      taxRate: row.has('tax_rate') ? taxRateOf(row) : undefined,
      usualTaxRate: settings.taxRate,
      stock: row.has('stock') ? stockOf(row, unit ?? 'each') : undefined,
      isArchived: row.isYes('archived') || undefined
    }
  },

  keysOf({ barcodes, plu, name }) {
    const keys = [...barcodes.map(Number), ...(plu === null ? [] : [`plu ${plu}`])]
    return keys.length > 0 ? keys : [`name ${name}`]
  },

  sortKeyOf: ({ barcodes }) => Number(barcodes[0] ?? 0),

  compare(store, item) {
    const product = onFile(store, item)
    if (!product) return 'added'
    const isSame = Object.entries(mergedWith(product, item)).every(
      ([name, value]) => String(value) === String(product[name as keyof ProductDetails])
    )
    return isSame ? 'same' : 'changed'
  },

  cautionOn(store, item, effect) {
    if (item.price === 0 && effect !== 'same') return { remark: 'no-price', column: 'price' }
    const before = effect === 'changed' ? onFile(store, item)?.price : undefined
    const isSteep = before && Math.max(before / item.price, item.price / before) >= STEEP
    return isSteep ? { remark: 'steep-price', column: 'price' } : undefined
  },

  save(store, item) {
    const product = onFile(store, item)
    if (product) {
      updateProduct(store, product.id, mergedWith(product, item))
      return
    }
    const details = {
      ...item,
      unit: item.unit ?? 'each',
      taxRate: item.taxRate ?? item.usualTaxRate
    }
    const id = insertProduct(store, details, item.stock)
    if (item.isArchived) store.archive('products', id)
  }
}
