/** A catalogue imported as the screen does it, in the kiosk's own process, while scans keep coming. */
import { randomUUID } from 'node:crypto'
import { setTimeout as pause } from 'node:timers/promises'
import { FILE_LIMITS } from '../../src/shared/files/files.ts'
import { removeFolder, scratchFolder } from '../../test/support/folders.ts'
import { importFile } from '../../test/support/importing.ts'
import { runMain } from '../../test/support/main-process.ts'
import { COFFEE } from '../../test/support/samples.ts'
import { percentile, processMegabytes, report, under } from '../report.ts'
import { barcodes, catalogueCsv } from '../sample-data.ts'
import { workbookOf } from '../sample-workbook.ts'

const csvOf = (rows: number) => ({ rows, file: Buffer.from(catalogueCsv(barcodes(rows))) })

/** With no rows, the file must be refused. */
async function importing({ rows, file }: { rows: number; file: Buffer }) {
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
    importFile(main, 'products', file)
      .catch(() => ({ tally: { added: 0 } }))
      .finally(() => (isOver = true)),
    scanAway()
  ])
  const seconds = (performance.now() - began) / 1000
  const megabytes = processMegabytes(main.pid, 'VmHWM')
  await main.stop()
  removeFolder(data)
  if (tally.added !== rows) throw new Error(`Only ${tally.added} rows came in`)
  return { seconds, megabytes, waits }
}

const [small, large] = [await importing(csvOf(100_000)), await importing(csvOf(1_000_000))]
const atLimit = workbookOf(FILE_LIMITS.unpackedBytes)
const workbook = await importing(atLimit)
const beyond = await importing({ ...workbookOf(FILE_LIMITS.unpackedBytes + 1000), rows: 0 })
report('Importing a catalogue', [
  under('100,000 rows', small.seconds, 10, 's'),
  { what: '1,000,000 rows', measured: `${large.seconds.toFixed(0)} s` },
  under('A million against a hundred thousand', large.seconds / small.seconds, 12, '×'),
  under('Most memory, for the million', large.megabytes, 500, 'MB'),
  {
    what: 'A scan meanwhile, p95 and slowest',
    measured: [0.95, 1].map((share) => `${percentile(large.waits, share).toFixed(0)} ms`).join(', ')
  },
  {
    what: `An xlsx at the limit, ${atLimit.rows} rows`,
    measured: `${workbook.seconds.toFixed(0)} s`
  },
  under('Most memory, for that', workbook.megabytes, 500, 'MB'),
  under('Refusing one past the limit', beyond.seconds, 2, 's'),
  under('Most memory, for that one', beyond.megabytes, 500, 'MB')
])
