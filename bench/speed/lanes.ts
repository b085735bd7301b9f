/** A shop of several stations, all on this computer with their server. */
import { randomUUID as key } from 'node:crypto'
import { setTimeout as pause } from 'node:timers/promises'
import { Random } from '../../src/core/random.ts'
import { Cable } from '../../test/support/cable.ts'
import { removeFolder, scratchFolder } from '../../test/support/folders.ts'
import { Kiosk } from '../../test/support/kiosk.ts'
import { runMain, type MainProcess } from '../../test/support/main-process.ts'
import { startPostgres } from '../../test/support/postgres.ts'
import { SerialLine } from '../../test/support/serial-line.ts'
import { largeShop } from '../large-shop.ts'
import { launchBrowser, payInCash, readyToScan, timeScans } from '../painted.ts'
import { percentile, processMegabytes, report, under, until, type Row } from '../report.ts'

const random = new Random('lanes')
const postgres = await startPostgres({ isDurable: true })
const folders: string[] = []

async function sharedShop(products: number, sales: number) {
  const [{ data, codes }, database] = [
    await largeShop(products, sales),
    await postgres.newDatabase()
  ]
  const first = await runMain(['--demo', '--data', data])
  folders.push(data)
  await first.ok('lanes.share', { url: database.url })
  await first.ok('lanes.sync')

  /** Gives its data folder, with what joining took. */
  async function join(url = database.url) {
    const [{ code }, data] = [await first.ok('lanes.invite', { url }), scratchFolder()]
    const main = await runMain(['--demo', '--data', data])
    const began = performance.now()
    await main.ok('lanes.join', { code, setsDataAside: true })
    const took = {
      seconds: (performance.now() - began) / 1000,
      megabytes: processMegabytes(main.pid, 'VmHWM')
    }
    await main.stop()
    folders.push(data)
    return { data, ...took }
  }
  return { first, codes, database, join }
}

async function sell(main: MainProcess, codes: string[]) {
  for (let i = 0; i < 5; i++) {
    const [item] = await main.ok('products.search', { query: random.pick(codes) })
    await main.ok('basket.add', { key: key(), productId: item!.id })
  }
  const { id, lines } = await main.ok('basket.open')
  const due = lines.reduce((sum, { total }) => sum + total, 0)
  await main.ok('basket.pay', {
    key: key(),
    basketId: id,
    due,
    tender: { kind: 'cash', amount: due }
  })
  return id
}

/** Three tills take turns, so that each meets the same noise. Another lane sells twice a second throughout. */
async function scanning(): Promise<Row[]> {
  const { first, codes, database, join } = await sharedShop(1000, 0)
  const [browser, cable] = [await launchBrowser(), await new Cable(postgres.port).lay()]
  const stations = [await largeShop(1000, 0), await join(), await join(database.urlBy(cable))]
  cable.fallSilent()
  const tills = []
  for (const { data } of stations) {
    const [kiosk, line] = [new Kiosk(browser, data), await new SerialLine().plugIn()]
    await readyToScan(await kiosk.start('--demo', '--scanner', line.path))
    tills.push({ kiosk, line, times: [] as number[] })
  }
  let isOver = false
  const selling = (async () => {
    while (!isOver) await Promise.all([sell(first, codes), pause(500)])
  })()
  for (let turn = 0; turn < 27; turn++) {
    for (const { kiosk, line, times } of tills) {
      times.push(
        ...(await timeScans(
          kiosk.page,
          line,
          Array.from({ length: 20 }, () => random.pick(codes))
        ))
      )
      await payInCash(kiosk.page)
    }
  }
  isOver = true
  await selling
  await Promise.all([
    first.stop(),
    ...tills.flatMap(({ kiosk, line }) => [kiosk.dispose(), line.dispose()])
  ])
  await browser.close()
  cable.remove()
  const [lone, syncing, cutOff] = tills.map(({ times }) => percentile(times.slice(40), 0.95))
  return [
    under(
      `Scan to paint while syncing, p95, against a lone station’s ${lone!.toFixed(1)} ms`,
      syncing! / lone!,
      1.15,
      '×'
    ),
    under('The same, with the server unreachable', cutOff! / lone!, 1.15, '×')
  ]
}

async function twentyLanes(): Promise<Row[]> {
  const { first, codes, join } = await sharedShop(1000, 0)
  const lanes = [first]
  const timeToReach = async (lane: MainProcess, id: string) => {
    const began = performance.now()
    await until(async () => (await lane.call('sales.get', { id })).ok || pause(20, false))
    return performance.now() - began
  }
  const addLane = async () => lanes.push(await runMain(['--demo', '--data', (await join()).data]))

  await addLane()
  const quiet = []
  for (let i = 0; i < 100; i++) quiet.push(await timeToReach(lanes[1]!, await sell(first, codes)))

  while (lanes.length < 20) await addLane()
  const [began, delays] = [performance.now(), [] as Promise<number>[]]
  await Promise.all(
    lanes.map(async (lane, i) => {
      for (let at = i * 100; at < 60_000; at += 2000) {
        await pause(Math.max(began + at - performance.now(), 0))
        delays.push(timeToReach(lanes[(i + random.between(1, 19)) % 20]!, await sell(lane, codes)))
      }
    })
  )
  const [busy, took] = [await Promise.all(delays), performance.now() - began]
  await Promise.all(lanes.map((lane) => lane.stop()))
  return [
    under('A sale reaches another lane, p95', percentile(quiet, 0.95), 1000),
    under(
      'The same, with twenty lanes each selling every two seconds, p95',
      percentile(busy, 0.95),
      2000
    ),
    under('Their 600 sales of one minute are made and have arrived in', took / 1000, 62, 's')
  ]
}

async function joining(): Promise<Row[]> {
  const timeJoin = async (size: number) => {
    const { first, join } = await sharedShop(size, size)
    return join().finally(() => first.stop())
  }
  const [small, large] = [await timeJoin(10_000), await timeJoin(100_000)]
  return [
    under(
      'Joining a shop of 100,000 products and 100,000 sales of 8 lines',
      large.seconds,
      180,
      's'
    ),
    under('Memory at its highest meanwhile', large.megabytes, 500, 'MB'),
    under(
      `Against a tenth of that, in ${small.seconds.toFixed(1)} s`,
      large.seconds / small.seconds,
      12,
      '×'
    )
  ]
}

const PARTS = { scanning, twentyLanes, joining }
for (const [name, part] of Object.entries(PARTS))
  if (!process.env.PART || process.env.PART === name) report(name, await part())
postgres.stop()
folders.forEach(removeFolder)
