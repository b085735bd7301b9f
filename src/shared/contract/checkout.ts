import { z } from 'zod'
import type { Invalid } from '../../core/index.ts'
import type { Basket } from '../checkout/basket.ts'
import type { Product } from '../checkout/product.ts'
import type { Sale, SaleSummary } from '../checkout/sale.ts'
import { call, type Call } from './call.ts'
import { id, key, name, number, units } from './fields.ts'

export type ScanOutcome =
  | { readonly outcome: 'added'; readonly basket: Basket; readonly lineId: string }
  | { readonly outcome: 'mistyped'; readonly code: string; readonly verdict: Invalid }
  | { readonly outcome: 'unknown'; readonly code: string; readonly isBarcode: boolean }

export interface Payment {
  readonly sale: Sale
  /** The next customer's. */
  readonly basket: Basket
}

const tender = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('cash'), given: units }),
  z.strictObject({ kind: z.literal('card'), swipeId: id.optional(), number: number.optional() })
])
export type TenderInput = z.infer<typeof tender>

export const checkoutCalls = {
  'basket.open': call('clerk', {}).returns<Basket>(),
  'basket.scan': call('clerk', { key, text: number }).returns<ScanOutcome>(),
  'basket.void': call('clerk', { lineId: id }).returns<Basket>(),
  'basket.pay': call('clerk', { basketId: id, tender }).returns<Payment>(),
  'products.add': call('manager', { key, barcode: number, name, price: units }).returns<Product>(),
  'sales.recent': call('clerk', {}).returns<readonly SaleSummary[]>(),
  'sales.get': call('clerk', { id }).returns<Sale>()
} satisfies Record<string, Call>
