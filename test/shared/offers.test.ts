import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bestSaving } from '../../src/shared/checkout/best-deal.ts'
import { apportion, sum } from '../../src/shared/money.ts'
import { anyTerms } from '../support/offers.ts'

const deals = fc
  .array(anyTerms, { maxLength: 4 })
  .map((all) => all.map((terms, i) => ({ name: `${i}`, terms })))

/** Every way to put the units under the offers, tried one by one. */
function leastByTrial(quantity: number, all: number, price: number, offers) {
  const singly = offers.map(({ terms }) =>
    terms.kind === 'rate-off'
      ? quantity * price - Math.floor((quantity * price * terms.rate + 5000) / 10000)
      : terms.kind === 'price' || (terms.kind === 'wholesale' && all >= terms.count)
        ? quantity * terms.price
        : Infinity
  )
  const bundled = offers
    .filter(({ terms }) => terms.kind.startsWith('for-') && terms.count <= quantity)
    .map(
      ({ terms }) =>
        (terms.price ?? terms.paid * price) +
        leastByTrial(quantity - terms.count, all, price, offers)
    )
  return Math.min(quantity * price, ...singly, ...bundled)
}

const savingOn = (quantity: number, listPrice: number, offers) =>
  bestSaving(
    { unit: 'each', listPrice, quantity, asked: quantity * listPrice },
    offers,
    quantity,
    'half-even'
  )

test('no way of applying the offers is cheaper than the one that is chosen', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 13 }),
      fc.integer({ min: 1, max: 999 }),
      deals,
      (quantity, price, offers) => {
        expect(quantity * price - savingOn(quantity, price, offers).saving).toBe(
          leastByTrial(quantity, quantity, price, offers)
        )
      }
    ),
    { numRuns: 2000 }
  )
})

test('the offer that is best by the unit is not always the best to take', () => {
  const offers = [
    { name: '5 for 39', terms: { kind: 'for-sum', count: 5, price: 3900 } },
    { name: '3 for 24', terms: { kind: 'for-sum', count: 3, price: 2400 } }
  ]
  expect(savingOn(6, 1000, offers)).toEqual({ saving: 1200, offer: '3 for 24' })
  expect(savingOn(50_000_006, 1000, offers)).toEqual({
    saving: 10_000_000 * 1100 + 1200,
    offer: '5 for 39 + 3 for 24'
  })
})

test('shares add up to the whole, and none is a centavo from its due', () => {
  fc.assert(
    fc.property(
      fc.nat(1e6),
      fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1 }),
      (amount, weights) => {
        const shares = apportion(amount, weights)
        expect(sum(shares)).toBe(amount)
        shares.forEach((share, i) =>
          expect(Math.abs(share - (amount * weights[i]!) / sum(weights))).toBeLessThanOrEqual(1)
        )
      }
    )
  )
})
