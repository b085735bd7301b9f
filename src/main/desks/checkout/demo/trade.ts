/** A few hours of sales, so that the demo's reports have something to show. */
import { uuidv7 } from 'uuidv7'
import { Random } from '../../../../core/random.ts'
import { priced, totalOf, type Line } from '../../../../shared/checkout/basket.ts'
import type { Product } from '../../../../shared/checkout/product.ts'
import { tenderOf } from '../../../../shared/checkout/refund.ts'
import { tendersOffered } from '../../../../shared/checkout/tender-kinds.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import type { Store } from '../../../store/store.ts'
import { productsNamed } from '../catalogue/products.ts'
import { insertSale } from '../sales/sales.ts'
import { countTypo, insertShift, requireShift } from '../shifts/shifts.ts'

const SALES = 48
const HOURS = 7
const HOUR_MS = 60 * 60 * 1000

export const DEMO_FLOAT = 20000

function lineOf(random: Random, { id: productId, name, unit, price, taxRate }: Product): Line {
  const quantity = unit === 'kg' ? random.between(200, 1500) : random.pick([1, 1, 1, 2, 3])
  return priced(
    { id: uuidv7(), productId, name, unit, quantity, unitPrice: price, listPrice: price, taxRate },
    'half-even'
  )
}

export function tradeForAWhile(store: Store, staffId: string): void {
  const random = new Random('demo')
  const products = productsNamed(store, '', false)
  const ago = (hours: number): string => new Date(Date.now() - hours * HOUR_MS).toISOString()
  insertShift(store, staffId, DEMO_FLOAT, ago(HOURS))
  const times = Array.from({ length: SALES }, () => ago(random.fraction() * HOURS)).sort()
  for (const at of times) {
    const lines = Array.from({ length: random.between(1, 6) }, () =>
      lineOf(random, random.pick(products))
    )
    const tenders = [tenderOf(random.pick(tendersOffered(settingsOf(store))), totalOf(lines))]
    const sale = {
      id: uuidv7(),
      kind: 'sale' as const,
      customer: null,
      lines,
      tenders,
      rounding: 0,
      change: 0
    }
    insertSale(store, sale, { shift: requireShift(store), staffId, at })
    if (random.fraction() < 0.1) countTypo(store)
  }
}
