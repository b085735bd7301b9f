import fc from 'fast-check'

const count = fc.integer({ min: 2, max: 6 })
const price = fc.integer({ min: 1, max: 999 })

export const anyTerms = fc.oneof(
  fc.record({ kind: fc.constant('price' as const), price }),
  fc.record({
    kind: fc.constant('for-price-of' as const),
    count,
    paid: fc.integer({ min: 1, max: 5 })
  }),
  fc.record({
    kind: fc.constant('for-sum' as const),
    count,
    price: fc.integer({ min: 1, max: 3000 })
  }),
  fc.record({ kind: fc.constant('wholesale' as const), count, price }),
  fc.record({ kind: fc.constant('rate-off' as const), rate: fc.integer({ min: 1, max: 6000 }) })
)
