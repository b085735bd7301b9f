import { z } from 'zod'
import { rate, units } from '../contract/fields.ts'
import { today, type PlainDate } from '../dates.ts'
import { LIMITS } from '../limits.ts'

const count = z.int().min(2).max(LIMITS.inOffer)

export const offerTerms = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('price'), price: units }),
  z.strictObject({ kind: z.literal('for-price-of'), count, paid: z.int().min(1) }),
  z.strictObject({ kind: z.literal('for-sum'), count, price: units }),
  /** The price of each, once there are this many units, kilograms, litres or metres. */
  z.strictObject({ kind: z.literal('wholesale'), count, price: units }),
  z.strictObject({ kind: z.literal('rate-off'), rate: rate.min(1) })
])

export type OfferTerms = Readonly<z.infer<typeof offerTerms>>
export const OFFER_KINDS = [
  'price',
  'for-price-of',
  'for-sum',
  'wholesale',
  'rate-off'
] as const satisfies OfferTerms['kind'][]

/** All that the working needs of an offer. */
export interface Deal {
  readonly name: string
  readonly terms: OfferTerms
}

/** A percentage off is for a category, and any other kind for one item. */
export interface Offer extends Deal {
  readonly id: string
  readonly productId: string | null
  readonly category: string | null
  /** The item's name, or the category. */
  readonly subject: string
  readonly from: PlainDate
  readonly through: PlainDate | null
  readonly isArchived: boolean
}

export function standingOf(
  { from, through, isArchived }: Offer,
  day: PlainDate = today()
): 'coming' | 'live' | 'ended' {
  if (isArchived || (through ?? day) < day) return 'ended'
  return from > day ? 'coming' : 'live'
}
