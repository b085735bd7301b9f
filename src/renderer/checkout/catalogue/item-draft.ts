import { PLAIN_ITEM, type Product, type Unit } from '../../../shared/checkout/product.ts'
import { parseQuantity, typedQuantity } from '../../../shared/checkout/quantity.ts'
import type { InputOf } from '../../../shared/contract/calls.ts'
import { typedRate, type Money } from '../../../shared/money.ts'
import { station } from '../../station/station.svelte.ts'
import { amountIn, rateIn, typed } from '../../ui/fields/amounts.ts'
import { digitsIn } from '../fiscal/digits.ts'

/** An item as its form holds it. */
export interface ItemDraft extends Record<
  | 'name'
  | 'price'
  | 'taxRate'
  | 'plu'
  | 'category'
  | 'cost'
  | 'minStock'
  | 'minAge'
  | 'shelfDays'
  | 'ncm'
  | 'cest'
  | 'taxProfile',
  string
> {
  unit: Unit
  origin: number
  isOpenPrice: boolean
  barcodes: string[]
  cases: { barcode: string; count: string; price: string }[]
}

const typedOrBlank = (amount: Money | null = null): string => (amount === null ? '' : typed(amount))
const amountOrNone = (text: string): Money | null => (text.trim() === '' ? null : amountIn(text))

/** A new one starts with the code that was scanned. A scale's code is for something weighed. */
export function itemDraftOf(product: Product | undefined, barcode: string, plu: string): ItemDraft {
  const { country, taxRate } = station.settings
  const item = {
    ...PLAIN_ITEM,
    name: '',
    unit: plu ? 'kg' : 'each',
    plu,
    taxRate,
    barcodes: [],
    ...product
  } as const
  return {
    name: item.name,
    price: typedOrBlank(product?.price),
    unit: item.unit,
    taxRate: typedRate(item.taxRate, country),
    plu: item.plu ?? '',
    barcodes: item.barcodes.length > 0 ? [...item.barcodes] : [barcode],
    category: item.category,
    cost: typedOrBlank(item.cost),
    minStock: item.minStock === null ? '' : typedQuantity(item.minStock, item.unit, country),
    minAge: String(item.minAge || ''),
    shelfDays: String(item.shelfDays || ''),
    isOpenPrice: item.isOpenPrice,
    ncm: item.ncm,
    cest: item.cest,
    origin: item.origin,
    taxProfile: item.taxProfile,
    cases: item.cases.map(({ barcode, count, price }) => ({
      barcode,
      count: String(count),
      price: typedOrBlank(price)
    }))
  }
}

export function itemIn(draft: ItemDraft): Omit<InputOf<'products.save'>, 'key'> {
  return {
    ...draft,
    price: amountIn(draft.price),
    taxRate: rateIn(draft.taxRate),
    cost: amountOrNone(draft.cost),
    minStock: parseQuantity(draft.minStock, draft.unit) ?? null,
    minAge: Number(draft.minAge),
    shelfDays: Number(draft.shelfDays),
    ncm: digitsIn(draft.ncm),
    cest: digitsIn(draft.cest),
    cases: draft.cases.map(({ barcode, count, price }) => ({
      barcode,
      count: Number(count),
      price: amountOrNone(price)
    }))
  }
}
