import { ean13, gtin } from '../../../../core/index.ts'
import { mistyped, valueOf } from '../../../numbers/invented.ts'
import { Store } from '../../../store/store.ts'
import type { Demo } from '../../desk.ts'
import { insertProduct } from '../catalogue/products.ts'
import { insertShift, openShift } from '../shifts/shifts.ts'
import { LABEL_LAYOUT, PACKAGED, WEIGHED } from './shelves.ts'
import { DEMO_FLOAT, tradeForAWhile } from './trade.ts'

function stockShelves(store: Store): void {
  for (const [body, name, price] of PACKAGED) {
    const barcodes = [valueOf(gtin.complete(body))]
    insertProduct(store, { name, price, unit: 'each', plu: null, barcodes, taxRate: 1800 }, 120)
  }
  for (const [plu, name, price] of WEIGHED) {
    insertProduct(store, { name, price, unit: 'kg', plu, barcodes: [], taxRate: 700 }, 40_000)
  }
}

/** Steps across the aisles, starting with the coffee. */
function barcode(turn: number): string {
  return valueOf(gtin.complete(PACKAGED[(turn * 7) % PACKAGED.length]?.[0] ?? ''))
}

export const checkoutDemo: Demo = {
  settings: {
    receiptFooter: 'Obrigado e volte sempre!',
    tenders: ['debit', 'credit', 'meal-voucher', 'food-voucher', 'pix'],
    labelLayouts: [LABEL_LAYOUT],
    pixKey: 'demo@example.com',
    pixCity: 'São Paulo'
  },

  fill(store, clerkId) {
    stockShelves(store)
    tradeForAWhile(store, clerkId)
  },

  open(store, managerId) {
    if (!openShift(store)) insertShift(store, managerId, DEMO_FLOAT)
  },

  scans: {
    item: barcode,
    mistypedItem: (turn) => mistyped(barcode(turn), gtin.isValid),
    unknownItem: () => ean13.generate({ variant: 'BR' }),
    scaleLabel: () => '2014900002840'
  },

  swipes: {
    swipe: () =>
      '%B4111111111111111^SILVA/MARIA^39122010000000000?;4111111111111111=39122010000000000?',
    badSwipe: () => '%E?;E?'
  }
}
