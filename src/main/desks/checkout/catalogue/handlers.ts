import { uuidv7 } from 'uuidv7'
import { readItemCode } from '../../../../core/codes/item-code.ts'
import type { catalogueCalls } from '../../../../shared/checkout/calls/catalogue.ts'
import { shelfLabelOf } from '../../../../shared/checkout/printouts.ts'
import { pluOf, type Product } from '../../../../shared/checkout/product.ts'
import { quantityText } from '../../../../shared/checkout/wording.ts'
import type { ParsedInputOf } from '../../../../shared/contract/calls.ts'
import { deedOf, said, yesOrNo } from '../../../../shared/deed.ts'
import { withEditedItems, withEdits } from '../../../../shared/edits.ts'
import { found, refused } from '../../../base/refused.ts'
import { requireRecheck } from '../../../numbers/recheck.ts'
import { voiceAt, type Context, type Handlers } from '../../../office/context.ts'
import { printOnRequest } from '../../../office/printing.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import { approved, operatorAt } from '../../../office/staff/authorise.ts'
import { once } from '../../../store/once.ts'
import type { Store } from '../../../store/store.ts'
import { freeBarcodes, freePlu, newBarcodeBoxes, nextOwnCode } from './codes.ts'
import { itemDeed } from './item-deed.ts'
import {
  insertProduct,
  productById,
  productByPlu,
  productsNamed,
  productsWithBarcodes,
  updateProduct,
  type ProductDetails
} from './products.ts'
import { countStock, moveStock } from './stock.ts'

function productsCoded(store: Store, text: string): Product[] {
  const code = readItemCode(text)
  if (code.kind === 'barcode') return productsWithBarcodes(store, code.gtins)
  const product = productByPlu(store, pluOf(text) ?? '')
  return product ? [product] : []
}

function approveItem(context: Context, before: Product | undefined, after: ProductDetails): void {
  const { country } = settingsOf(context.store)
  approved(context, before ? 'itemChanged' : 'itemAdded', itemDeed(before, after, country))
}

type Entry = ParsedInputOf<'products.save'>

function editsTo(now: Product, { opened, ...entry }: Entry): Omit<Entry, 'opened'> {
  if (!opened) return entry
  const { barcodes, ...fields } = opened
  const asKey = (text: string): string => text.replace(/\D/g, '').padStart(14, '0')
  const current = { ...entry, ...now, plu: now.plu ?? '', barcodes: entry.barcodes }
  return {
    ...withEdits<typeof entry>(current, { ...fields, plu: fields.plu ?? '' }, entry, [
      'price',
      'unit'
    ]),
    barcodes: withEditedItems(now.barcodes, barcodes, entry.barcodes, asKey)
  }
}

function save(context: Context, entry: Entry): string {
  const { id } = entry
  const { store } = context
  const before = id === undefined ? undefined : found(productById(store, id))
  const input = before ? editsTo(before, entry) : entry
  const barcodes = freeBarcodes(store, input.barcodes, id)
  const details = { ...input, barcodes, plu: freePlu(store, input.plu, id) }
  const label = voiceAt(context).t('verdict.name-gtin')
  requireRecheck(
    context,
    input.answers,
    newBarcodeBoxes(input.barcodes, label, before?.barcodes ?? [])
  )
  approveItem(context, before, details)
  if (!before) return insertProduct(store, details)
  // Stock is a count for one unit and grams for the other.
  if (before.unit !== input.unit && before.stock !== 0) throw refused('unitHasStock')
  updateProduct(store, before.id, details)
  return before.id
}

function restock(
  context: Context,
  { id, reason, quantity }: ParsedInputOf<'products.stock'>
): string {
  const { store } = context
  const { name, unit, stock } = found(productById(store, id))
  const change = reason === 'count' ? quantity - stock : quantity
  const moment = store.nextMoment()
  if (reason === 'count') countStock(store, id, quantity, moment)
  else moveStock(store, id, quantity, moment)
  const move = {
    product_id: id,
    reason,
    quantity: change,
    moment,
    staff_id: operatorAt(context).id
  }
  store.insert('stock_moves', { id: uuidv7(), ...move, ...store.stamp() })
  const shown = (figure: number): string => quantityText(figure, unit, settingsOf(store).country)
  approved(
    context,
    `stock-${reason}`,
    deedOf(name, [said('items.stock'), shown(stock), shown(stock + change)])
  )
  return id
}

export const catalogueHandlers: Handlers<typeof catalogueCalls> = {
  'products.search': ({ store }, { query, withArchived }) => {
    const coded = productsCoded(store, query).filter(
      ({ isArchived }) => withArchived || !isArchived
    )
    const named = productsNamed(store, query, withArchived)
    return [...coded, ...named.filter(({ id }) => !coded.some((each) => each.id === id))]
  },

  'products.save': (context, input) => {
    const id = once(context.store, input.key, () => save(context, input))
    return found(productById(context.store, id))
  },

  'products.archive': (context, { id, isArchived }) => {
    context.store.archive('products', id, isArchived)
    const product = found(productById(context.store, id))
    const deed = deedOf(product.name, [
      said('common.archived'),
      yesOrNo(!isArchived),
      yesOrNo(isArchived)
    ])
    approved(context, isArchived ? 'itemArchived' : 'itemRestored', deed)
    return product
  },

  'products.issueCode': (context, { key, id }) => {
    const { store } = context
    once(store, key, () => {
      const product = found(productById(store, id))
      const coded = { ...product, barcodes: [...product.barcodes, nextOwnCode(store)] }
      approveItem(context, product, coded)
      updateProduct(store, id, coded)
      return id
    })
    return found(productById(store, id))
  },

  'products.stock': (context, input) => {
    const id = once(context.store, input.key, () => restock(context, input))
    return found(productById(context.store, id))
  },

  'products.printLabel': (context, { id }) => {
    const product = found(productById(context.store, id))
    return printOnRequest(
      context,
      shelfLabelOf(voiceAt(context), settingsOf(context.store), product)
    )
  }
}
