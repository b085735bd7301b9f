import { z } from 'zod'
import { call, type Call } from '../../contract/call.ts'
import { answers, id, key, name, number, query, rate, units } from '../../contract/fields.ts'
import { MAX_UNITS } from '../../decimal.ts'
import { LIMITS } from '../../limits.ts'
import type { PrintJob } from '../../printout.ts'
import { UNITS, type Product } from '../product.ts'

export const catalogueCalls = {
  'products.search': call('clerk', { query, withArchived: z.boolean().default(false) }).returns<
    readonly Product[]
  >(),
  /** A manager must approve it, and is asked once the barcodes have been rechecked. */
  'products.save': call('clerk', {
    key,
    id: id.optional(),
    name,
    price: units,
    unit: z.enum(UNITS),
    plu: number.default(''),
    barcodes: z.array(number).max(LIMITS.barcodes),
    taxRate: rate,
    /** The item as the form found it. */
    opened: z
      .object({
        name,
        price: units,
        unit: z.enum(UNITS),
        plu: number.nullable(),
        barcodes: z.array(number).readonly(),
        taxRate: rate
      })
      .optional(),
    answers
  }).returns<Product>(),
  'products.archive': call('clerk', { id, isArchived: z.boolean() }).returns<Product>(),
  'products.issueCode': call('clerk', { key, id }).returns<Product>(),
  /** A delivery adds to the stock, and a count replaces it. */
  'products.stock': call('clerk', {
    key,
    id,
    reason: z.enum(['delivery', 'count']),
    quantity: z.int().min(0).max(MAX_UNITS)
  }).returns<Product>(),
  'products.printLabel': call('clerk', { id }).returns<PrintJob>()
} satisfies Record<string, Call>
