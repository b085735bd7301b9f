import fc from 'fast-check'
import { expect, test } from 'vitest'
import { refundOf } from '../../src/shared/checkout/sale.ts'
import { sum } from '../../src/shared/money.ts'

const whole = (min: number, max: number) => fc.integer({ min, max })

test('each unit of a return is listed at its price, and the units add up to the line', () => {
  fc.assert(
    fc.property(
      whole(2, 12),
      whole(100, 999),
      whole(0, 99),
      whole(0, 99),
      (quantity, unitPrice, saving, off) => {
        const discount = saving + off
        const line = {
          quantity,
          unitPrice,
          saving,
          discount,
          total: quantity * unitPrice - discount,
          tax: 0
        }
        const units = Array.from({ length: quantity }, (_, returned) =>
          refundOf({ ...line, returned }, 1)
        )
        for (const unit of units) expect(unit.total + unit.discount).toBe(-unitPrice)
        for (const figure of ['total', 'discount', 'saving'])
          expect(sum(units.map((unit) => unit[figure])) + line[figure]).toBe(0)
      }
    )
  )
})
