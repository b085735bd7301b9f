/** A catalogue imported as the screen does it, in the kiosk's own process, while scans keep coming. */
import { randomUUID } from 'node:crypto'
import { setTimeout as pause } from 'node:timers/promises'
import { removeFolder, scratchFolder } from '../../test/support/folders.ts'
import { importFile } from '../../test/support/importing.ts'
import { runMain } from '../../test/support/main-process.ts'
import { COFFEE } from '../../test/support/samples.ts'
import { percentile, processMegabytes, report, under } from '../report.ts'
import { barcodes, catalogueCsv } from '../sample-data.ts'

async function importing(rows: number) {
  const file = Buffer.from(catalogueCsv(barcodes(rows)))
  const data = scratchFolder()
  const main = await runMain(['--demo', '--data', data])
  const waits: number[] = []
  let isOver = false

  async function scanAway() {
    while (!isOver) {
      const began = performance.now()
      await main.ok('basket.scan', { key: randomUUID(), code: COFFEE })
      waits.push(performance.now() - began)
      await pause(200)
    }
  }

  const began = performance.now()
  const [{ tally }] = await Promise.all([
    importFile(main, 'products', file).finally(() => (isOver = true)),
    scanAway()
  ])
  const seconds = (performance.now() - began) / 1000
  const megabytes = processMegabytes(main.pid, 'VmHWM')
  await main.stop()
  removeFolder(data)
  if (tally.added !== rows) throw new Error(`Only ${tally.added} rows came in`)
  return { seconds, megabytes, waits }
}

const [small, large] = [await importing(100_000), await importing(1_000_000)]
report('Importing a catalogue', [
  under('100,000 rows', small.seconds, 10, 's'),
  { what: '1,000,000 rows', measured: `${large.seconds.toFixed(0)} s` },
  under('A million against a hundred thousand', large.seconds / small.seconds, 12, '×'),
  under('Most memory, for the million', large.megabytes, 500, 'MB'),
  {
    what: 'A scan meanwhile, p95 and slowest',
    measured: [0.95, 1].map((share) => `${percentile(large.waits, share).toFixed(0)} ms`).join(', ')
  }
])
