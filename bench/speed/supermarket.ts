/** Offers and reports, in main. */
import { randomUUID as key } from 'node:crypto'
import { setTimeout as pause } from 'node:timers/promises'
import { Random } from '../../src/core/random.ts'
import { GROUPINGS } from '../../src/shared/checkout/sales-report.ts'
import { daysAfter, today } from '../../src/shared/dates.ts'
import { removeFolder } from '../../test/support/folders.ts'
import { runMain } from '../../test/support/main-process.ts'
import { inProcess } from '../in-process.ts'
import { largeShop } from '../large-shop.ts'
import { percentile, report, under, type Row } from '../report.ts'

const random = new Random('supermarket')

/** Two shops take turns. In one, every item that is scanned has an offer. */
async function offers(): Promise<Row> {
  const shops = [await largeShop(5000, 0), await largeShop(5000, 0)].map((shop) => ({
    ...shop,
    ...inProcess(shop.data),
    times: [] as number[]
  }))
  const { ok, codes } = shops[1]!
  for (const [i, code] of codes.entries()) {
    const { id: productId, price } = (await ok('products.lookUp', { code })).product
    const terms = [
      { kind: 'price', price: price - 10 },
      { kind: 'for-price-of', count: 3, paid: 2 },
      { kind: 'for-sum', count: 2, price: 2 * price - 10 },
      { kind: 'wholesale', count: 2, price: price - 10 }
    ][i % 4]
    await ok('offers.save', { key: key(), productId, terms })
  }
  for (let turn = 0; turn < 100; turn++) {
    const items = Array.from({ length: 12 }, () => random.pick(codes))
    const basket = Array.from({ length: 20 }, () => random.pick(items))
    for (const shop of shops) {
      for (const code of basket) shop.times.push((await shop.timeScan(code)).ms)
      await shop.ok('basket.cancel')
    }
  }
  for (const { station, data } of shops) await station.close().then(() => removeFolder(data))
  const [none, many] = shops.map(({ times }) => percentile(times, 0.5))
  return under(
    `A scan with 5,000 live offers, against one with none (${none!.toFixed(2)} ms), medians`,
    many! / none!,
    1.2,
    '×'
  )
}

async function reports(): Promise<Row[]> {
  const { data, codes } = await largeShop()
  const main = await runMain(['--demo', '--data', data])
  // Backups take turns, so by the end of this one the day's own has been made too.
  await pause(5000).then(() => main.ok('backups.make'))
  const days = { day: daysAfter(today(), -364), through: today() }
  const [rows, scans] = [[] as Row[], [] as number[]]
  for (const by of GROUPINGS) {
    const began = performance.now()
    let took = 0
    void main.ok('reports.sales', { days, by }).then(() => (took = performance.now() - began))
    for (; took === 0; await pause(50)) {
      const sent = performance.now()
      await main.ok('basket.scan', { key: key(), code: random.pick(codes) })
      scans.push(performance.now() - sent)
    }
    rows.push(under(`A year’s report by ${by}`, took, 1000))
  }
  await main.stop()
  removeFolder(data)
  return [...rows, under('A scan meanwhile is answered in, p95', percentile(scans, 0.95), 16)]
}

report('The supermarket', [await offers(), ...(await reports())])
