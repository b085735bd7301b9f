import { expect, test } from 'vitest'
import { tradingHours } from '../../src/renderer/checkout/shift/hours.ts'

test.each([
  [[], []],
  [[9], [9, 10, 11, 12, 13, 14, 15, 16]],
  [
    [8, 12, 17],
    [8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
  ],
  [
    [0, 1, 18, 23],
    [18, 19, 20, 21, 22, 23, 0, 1]
  ]
])('takings at %j are charted over %j', (busy, charted) => {
  expect(
    tradingHours(Array.from({ length: 24 }, (_, hour) => Number(busy.includes(hour))))
  ).toEqual(charted)
})
