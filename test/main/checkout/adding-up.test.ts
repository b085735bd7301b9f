import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dueOn } from '../../../src/shared/checkout/basket.ts'
import type { Sale } from '../../../src/shared/checkout/sale.ts'
import { COUNTRIES, COUNTRY_CODES } from '../../../src/shared/country.ts'
import { today } from '../../../src/shared/dates.ts'
import { ROUNDINGS, sum } from '../../../src/shared/money.ts'
import { key } from '../../support/station.ts'
import { tillForTest } from '../../support/till.ts'

const line = fc.record({
  price: fc.integer({ min: 0, max: 99_999 }),
  unit: fc.constantFrom('each', 'kg'),
  taxRate: fc.constantFrom(0, 1100, 1500, 1825),
  count: fc.integer({ min: 1, max: 999 }),
  off: fc.oneof(fc.record({ rate: fc.nat(10_000) }), fc.record({ amount: fc.nat(500) }))
})
const kind = fc.constantFrom('cash', 'credit')
const visit = fc.record({
  lines: fc.array(line, { minLength: 1, maxLength: 4 }),
  parts: fc.array(fc.record({ kind, share: fc.nat(99) }), { maxLength: 2 }),
  last: kind,
  extra: fc.nat(5000),
  /** Shares of what is left of each line, brought back one after another. The rest follows. */
  returns: fc.option(fc.array(fc.nat(100), { maxLength: 3 }))
})

const total = (figures: readonly object[], name: string) => sum(figures.map((each) => each[name]))

function expectBalanced(sale: Sale, step: number) {
  expect(total(sale.lines, 'total')).toBe(sale.total)
  expect(total(sale.tenders, 'amount') - sale.change).toBe(sale.total + sale.rounding)
  // A last return also makes up for how the sale was rounded.
  expect(Math.abs(sale.rounding)).toBeLessThan(sale.kind === 'sale' ? step : 3 * step)
  expect(sale.change).toBeGreaterThanOrEqual(0)
  if (sale.kind === 'sale' && sale.tenders.at(-1)!.kind !== 'cash')
    expect([sale.rounding, sale.change]).toEqual([0, 0])
}

test.each(COUNTRY_CODES)(
  'in %s every figure adds up, from the line to the shift',
  async (country) => {
    const till = await tillForTest(country, { roundsCash: true })
    const { step } = COUNTRIES[country].cash
    let drawer = till.shift.float

    async function book(sale: Sale) {
      expectBalanced(sale, step)
      drawer +=
        total(
          sale.tenders.filter((each) => each.kind === 'cash'),
          'amount'
        ) - sale.change
      return sale
    }

    async function returnAll(sale: Sale, shares: number[]) {
      const { id, lines } = sale
      const returns: Sale[] = []
      for (const share of [...shares, 100]) {
        const wanted = (await till.ok('sales.get', { id })).lines
          .map((each) => ({
            id: each.id,
            quantity: Math.floor(((each.quantity - each.returned) * share) / 100)
          }))
          .filter(({ quantity }) => quantity > 0)
        if (wanted.length === 0) continue
        returns.push(
          await book(
            await till.ok('sales.return', {
              key: key(),
              saleId: id,
              lines: wanted
            })
          )
        )
      }
      const moved = [sale, ...returns].flatMap(({ tenders }) => tenders)
      const by = (kind: string) =>
        total(
          moved.filter((each) => each.kind === kind),
          'amount'
        )
      expect(by('credit')).toBe(0)
      expect(by('cash') - sale.change).toBeGreaterThanOrEqual(0)
      expect(by('cash') - sale.change).toBeLessThan(step)
      const all = [...lines, ...returns.flatMap((each) => each.lines)]
      expect(['quantity', 'total', 'discount', 'tax'].map((name) => total(all, name))).toEqual([
        0, 0, 0, 0
      ])
    }

    await fc.assert(
      fc.asyncProperty(
        visit,
        fc.constantFrom(...ROUNDINGS),
        async ({ lines, parts, last, extra, returns }, lineRounding) => {
          await till.set({ lineRounding })
          for (const { count, off, ...item } of lines) {
            const { id: productId } = await till.stock(item)
            const quantity = item.unit === 'kg' ? (count / 100).toFixed(2) : String(count)
            const { line } = await till.ok('basket.add', { key: key(), productId, quantity })
            const changed = (await till.ok('basket.change', { lineIds: [line.id], off })).lines.at(
              -1
            )!
            const exact = item.price * Number(quantity)
            expect(Math.abs(changed.total + changed.discount - exact)).toBeLessThan(1.0001)
            expect(
              Math.abs(changed.tax - (changed.total * item.taxRate) / (10_000 + item.taxRate))
            ).toBeLessThanOrEqual(0.5)
            expect(changed.total).toBeGreaterThanOrEqual(0)
          }
          await till.ok('basket.setBuyer', { buyer: '' })
          const due = async () => dueOn(await till.ok('basket.open'))
          let sale: Sale | null = null
          for (const { kind, share } of parts) {
            const amount = Math.floor(((await due()) * share) / 100)
            if (amount > 0) sale = await till.pay(kind, amount)
          }
          sale ??= await till.pay(last, (await due()) + (last === 'cash' ? extra : 0))
          await book(sale)
          if (returns) await returnAll(sale, returns)
        }
      ),
      { numRuns: 60 }
    )

    await till.ok('shifts.moveCash', {
      key: key(),
      direction: 'in',
      amount: 900_000_200,
      reason: 'Coins'
    })
    await till.ok('shifts.moveCash', { key: key(), direction: 'out', amount: 200, reason: 'Milk' })
    await till.ok('shifts.close', { key: key(), cash: 12_345 })
    const report = await till.ok('reports.get', { period: { shiftId: till.shift.id } })
    expect(report.sales).toBe(60)
    expect([
      report.sold + report.returned,
      sum(report.byHour),
      total(report.byItem, 'total')
    ]).toEqual(Array(3).fill(report.net))
    expect(total(report.byTender, 'amount')).toBe(report.net + report.rounding)
    expect(report.drawer).toMatchObject({ expected: drawer + 900_000_000, counted: 12_345 })

    const days = new Set([today(new Date(till.shift.openedAt)), today()])
    const daily = await Promise.all(
      [...days].map((day) => till.ok('reports.get', { period: { day } }))
    )
    expect(total(daily, 'net')).toBe(report.net)
  }
)
