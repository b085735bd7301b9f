/** The till with a thousand products, and then with a million and a year of sales. */
import { randomUUID } from 'node:crypto'
import { chromium } from '@playwright/test'
import { uuidv7 } from 'uuidv7'
import { Random } from '../../src/core/random.ts'
import { productsNamed } from '../../src/main/desks/checkout/catalogue/products.ts'
import { insertSale } from '../../src/main/desks/checkout/sales/sales.ts'
import { requireShift } from '../../src/main/desks/checkout/shifts/shifts.ts'
import { findChromium } from '../../src/main/hosts/browser/find-chromium.ts'
import { allStaff } from '../../src/main/office/staff/members.ts'
import { openStore } from '../../src/main/station/open-store.ts'
import { databaseFile } from '../../src/main/store/folder.ts'
import { priced, totalOf } from '../../src/shared/checkout/basket.ts'
import { BROWSER_FLAGS, Kiosk } from '../../test/support/kiosk.ts'
import { runMain } from '../../test/support/main-process.ts'
import { SerialLine } from '../../test/support/serial-line.ts'
import { launchBrowser, payInCash, readyToScan, timeScans } from '../painted.ts'
import { percentile, report, timeEach, under, type Row } from '../report.ts'
import {
  barcodes,
  catalogueCsv,
  common,
  demoWith,
  GOODS,
  KINDS,
  madeUpWord
} from '../sample-data.ts'

const SALES_IN_A_YEAR = 365 * 300
const random = new Random('till')
const line = await new SerialLine().plugIn()

function tradeForAYear(data: string): void {
  const store = openStore(databaseFile(data, true))
  const [products, shift, staffId] = [
    productsNamed(store, '', false),
    requireShift(store),
    allStaff(store)[0]!.id
  ]
  store.transaction(() => {
    for (let i = 0; i < SALES_IN_A_YEAR; i++) {
      const lines = Array.from({ length: 8 }, () => random.pick(products)).map(
        ({ id, price, ...product }) =>
          priced(
            {
              ...product,
              id: uuidv7(),
              productId: id,
              quantity: 1,
              unitPrice: price,
              listPrice: price
            },
            'half-up'
          )
      )
      const tenders = [
        { kind: 'cash', amount: totalOf(lines), card: null, authorisation: null }
      ] as const
      const at = new Date(Date.now() - (SALES_IN_A_YEAR - i) * 288_000).toISOString()
      insertSale(
        store,
        { id: uuidv7(), kind: 'sale', customer: null, lines, tenders, rounding: 0, change: 0 },
        { shift, staffId, at }
      )
    }
  })
  store.close()
}

async function start(data: string) {
  const browser = await launchBrowser()
  const kiosk = new Kiosk(browser, data)
  await readyToScan(await kiosk.start('--demo', '--scanner', line.path))
  return { kiosk, stop: () => kiosk.stop().then(() => browser.close()) }
}

/** As the browser host starts, from nothing running: main, and then a Chromium app window with a new profile. */
async function timeStart(data: string): Promise<number> {
  const began = performance.now()
  const main = await runMain(['--demo', '--data', data, '--scanner', line.path])
  const args = [...BROWSER_FLAGS, `--app=${main.address}`]
  const window = await chromium.launchPersistentContext('', {
    executablePath: findChromium(),
    args,
    viewport: null
  })
  const page = window.pages()[0]!
  if (page.url() !== main.address) await page.goto(main.address, { waitUntil: 'commit' })
  await readyToScan(page)
  const took = performance.now() - began
  await Promise.all([window.close(), main.stop()])
  return took
}

const draw = (codes: string[], length: number) => Array.from({ length }, () => random.pick(codes))

/** Baskets of twenty, after two to warm up. */
async function scanning({ page }: Kiosk, codes: string[]): Promise<number> {
  const times: number[] = []
  for (let basket = 0; basket < 17; basket++) {
    times.push(...(await timeScans(page, line, draw(codes, 20))))
    await payInCash(page)
  }
  return percentile(times.slice(40), 0.95)
}

async function searching(kiosk: Kiosk, codes: string[]): Promise<Row[]> {
  const cut = (word: string) => word.slice(0, random.between(1, word.length))
  const queries = Array.from({ length: 300 }, (_, i) =>
    [cut(common(random, GOODS)), cut(common(random, KINDS)), cut(madeUpWord(random))]
      .slice(0, 1 + (i % 3))
      .join(' ')
  )
  const typos = draw(codes, 300).map(
    (code, i) =>
      code.slice(0, i % 13) + ((Number(code[i % 13]) + 1) % 10) + code.slice((i % 13) + 1)
  )
  return [
    under(
      'Name search, p95',
      await timeEach(queries, (query) => kiosk.call('products.search', { query })),
      30
    ),
    under(
      'Typo suggestions, p95',
      await timeEach(typos, (code) => kiosk.call('basket.scan', { key: randomUUID(), code })),
      30
    )
  ]
}

const few = barcodes(1000)
const small = await start(await demoWith('products', catalogueCsv(few)))
const withFew = await scanning(small.kiosk, few)
await small.stop()
await small.kiosk.dispose()

const many = barcodes(1_000_000)
const data = await demoWith('products', catalogueCsv(many))
tradeForAYear(data)
const starts: number[] = []
for (let i = 0; i < 5; i++) starts.push(await timeStart(data))

const { kiosk, stop } = await start(data)
// The day's backup starts five seconds in, so the first scans are timed beside it.
const withMany = await scanning(kiosk, many)
const searches = await searching(kiosk, many)
await timeScans(kiosk.page, line, many.slice(0, 500))
const inLongBasket = percentile(await timeScans(kiosk.page, line, draw(many, 100)), 0.95)
await stop()
await Promise.all([kiosk.dispose(), line.dispose()])

report('The till', [
  under('Last serial byte to painted line, p95, 1,000 products', withFew, 33),
  under('The same, 1,000,000 products', withMany, 33),
  under('A million against a thousand', withMany / withFew, 1.5, '×'),
  under('The same, in a basket of 500 to 600 lines', inLongBasket, 33),
  ...searches,
  under('Start to ready to scan, median of five', percentile(starts, 0.5) / 1000, 2, 's')
])
