/** 20,000 scans in baskets of fifty, through the serial line and the real page. */
import { Kiosk } from '../../test/support/kiosk.ts'
import { SerialLine } from '../../test/support/serial-line.ts'
import { launchBrowser, payInCash, readyToScan, timeScans } from '../painted.ts'
import { percentile, processMegabytes, report, type Row } from '../report.ts'
import { barcodes, catalogueCsv, demoWith } from '../sample-data.ts'

const BASKET = 50
const codes = barcodes(5000)
const [browser, line] = [await launchBrowser(), await new SerialLine().plugIn()]
const kiosk = new Kiosk(browser, await demoWith('products', catalogueCsv(codes)))
const page = await kiosk.start('--demo', '--scanner', line.path)
const inspector = await page.context().newCDPSession(page)
await readyToScan(page)

let scanned = 0
const nextBasket = () => Array.from({ length: BASKET }, () => codes[scanned++ % codes.length]!)

async function scanUpTo(count: number): Promise<void> {
  while (scanned < count) {
    line.send(
      nextBasket()
        .map((code) => `${code}\r`)
        .join('')
    )
    await page.getByText(`${BASKET} items`).waitFor()
    await payInCash(page)
    kiosk.sentToPage = ''
  }
}

async function measure() {
  const times: number[] = []
  for (let basket = 0; basket < 4; basket++) {
    times.push(...(await timeScans(page, line, nextBasket())))
    await payInCash(page)
  }
  await inspector.send('HeapProfiler.collectGarbage')
  const { usedSize } = await inspector.send('Runtime.getHeapUsage')
  return {
    ms: percentile(times, 0.95),
    page: usedSize / 2 ** 20,
    main: processMegabytes(kiosk.pid, 'VmRSS')
  }
}

await scanUpTo(4000)
const early = await measure()
await scanUpTo(20_000)
const late = await measure()
await Promise.all([kiosk.dispose(), line.dispose()]).then(() => browser.close())

function flat(what: string, name: keyof typeof early, unit: string): Row {
  const measured = `${early[name].toFixed(1)} → ${late[name].toFixed(1)} ${unit}`
  return { what, measured, target: 'within 25%', isMet: late[name] < early[name] * 1.25 }
}

report('From 4,000 scans to 20,000', [
  flat('Byte to painted line, p95', 'ms', 'ms'),
  flat('The page’s heap', 'page', 'MB'),
  flat('Main’s resident memory', 'main', 'MB')
])
