import fc from 'fast-check'
import { expect, test } from 'vitest'
import { COUNTRY_CODES } from '../../src/shared/country.ts'
import { MAX_UNITS } from '../../src/shared/decimal.ts'
import { formatMoney, parseMoney, scale, typedMoney } from '../../src/shared/money.ts'

test.each([
  ['BR', '58,99', { units: 5899 }],
  ['BR', '58.99', { units: 5899 }],
  ['BR', 'R$ 1.234,5', { units: 123450 }],
  ['BR', '1,234', { problem: 'too-precise' }],
  ['BR', '1,000', { problem: 'too-precise' }],
  ['NZ', '1,234', { units: 123400 }],
  ['NZ', '.5', { units: 50 }],
  ['ID', '11.000', { units: 11000 }],
  ['ID', 'Rp 11.000,00', { units: 11000 }],
  ['ID', '11,000', { problem: 'too-precise' }],
  ['BR', '-5', { problem: 'not-a-number' }],
  ['BR', '1e3', { problem: 'not-a-number' }],
  ['BR', '7891234567895', { problem: 'too-large' }]
])('in %s, %s', (country, text, parsed) => {
  expect(parseMoney(text, country)).toEqual(parsed)
})

test('an amount reads back as it was shown or typed', () => {
  fc.assert(
    fc.property(fc.nat(MAX_UNITS), fc.constantFrom(...COUNTRY_CODES), (units, country) => {
      expect(parseMoney(formatMoney(units, country), country)).toEqual({ units })
      expect(parseMoney(typedMoney(units, country), country)).toEqual({ units })
    })
  )
})

test.each([
  [9500, 819, [7781, 7780, 7780]],
  [380, 575, [219, 218, 218]],
  [3990, 1238, [4940, 4940, 4939]],
  [350, 10, [4, 4, 3]]
])('%i a kilogram for %i g, half up, half to even and truncated', (price, grams, totals) => {
  expect(['half-up', 'half-even', 'truncate'].map((how) => scale(price, grams, 1000, how))).toEqual(
    totals
  )
})
