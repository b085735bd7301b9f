import { expect, test } from 'vitest'
import { SaveOrder } from '../../../src/main/files/save-order.ts'

test('a long file starts in its own order, goes on sorted, and loses no record', () => {
  const records = Array.from({ length: 120_000 }, (_, i) => 120_000 - i)
  const order = new SaveOrder<number>((record) => record)
  const taken = Array.from({ length: 120 }, (_, i) =>
    order.take(records.slice(i * 1000, (i + 1) * 1000))
  )
  expect([...taken, order.rest()].flat(2).join()).toBe(
    [
      records.slice(0, 50_000),
      records.slice(50_000, 100_000).reverse(),
      records.slice(100_000).reverse()
    ].join()
  )
})
