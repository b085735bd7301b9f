import type { Product } from '../../../../shared/checkout/product.ts'
import { COUNTRIES } from '../../../../shared/country.ts'
import { writeDecimal } from '../../../../shared/decimal.ts'
import type { Figure, OutCell } from '../../../files/csv.ts'
import { figure, type Export } from '../../../files/exports/export.ts'
import { recordExport, yes, type Cells } from '../../../files/exports/records.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import { selectProducts } from '../catalogue/products.ts'

/** Under one per cent it needs its sign, or it would come back as a share. */
function rateCell(rate: number): OutCell {
  return rate > 0 && rate < 100 ? `${writeDecimal(rate, 2)}%` : figure(rate, 2)
}

export function quantityFigure(quantity: number, unit: unknown): Figure {
  return figure(quantity, unit === 'kg' ? 3 : 0)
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

export const productsExport: Export = recordExport('products', (store, ...query) => {
  const { decimals } = COUNTRIES[settingsOf(store).country]
  return selectProducts(store, ...query).map((product) => productCells(product, decimals))
})
