/** A scanner on a pseudo-terminal: 10,000 scans, and then 200 unplugs, every other one in mid-frame. */
import { setTimeout as pause } from 'node:timers/promises'
import { ean13 } from '../../src/core/index.ts'
import { Devices } from '../../src/main/devices/devices.ts'
import { setupsNamed } from '../../src/main/devices/setups.ts'
import { SerialLine } from '../../test/support/serial-line.ts'
import { heapMegabytes, report, until } from '../report.ts'

const SCANS = 10_000
const UNPLUGS = 200

const line = await new SerialLine().plugIn()
const heard: string[] = []
const devices = new Devices(`${line.path}.json`, setupsNamed({ scanner: line.path }), (event) => {
  if (event.type !== 'reading' || event.reading.kind !== 'code') return
  heard.push(event.reading.text)
  devices.readings.done(event.reading.id)
})
const is = (status: string) => until(() => devices.statuses()[0]!.state.status === status)

await is('online')
const codes = Array.from({ length: SCANS }, (_, seed) => ean13.generate({ seed }))
const stream = codes.map((code) => `${code}\r\n`).join('')
for (let at = 0; at < stream.length; at += 97) {
  line.send(stream.slice(at, at + 97))
  await pause(1)
}
await until(() => heard.length >= SCANS)
const inOrder = heard.splice(0).filter((text, i) => text === codes[i]).length

const noticed: number[] = []
let before = 0
for (let round = 0; round < UNPLUGS; round++) {
  if (round === 20) before = heapMegabytes()
  if (round % 2) line.send('789123')
  await pause(round % 3)
  const began = performance.now()
  await line.unplug()
  await is('offline')
  noticed.push(performance.now() - began)
  await line.plugIn()
  await is('online')
  line.send(`${codes[round]}\r`)
  await until(() => heard.length > round)
}
const whole = heard.filter((text, i) => text === codes[i]).length
const growth = heapMegabytes() - before

// V8 tidies up for a few seconds after a busy spell.
await pause(10_000)
const cpuBefore = process.cpuUsage()
await pause(5000)
const { user, system } = process.cpuUsage(cpuBefore)
const idle = (user + system) / 50_000
await devices.close()
await line.dispose()

const slowest = Math.max(...noticed)
report('Scans and cables', [
  {
    what: 'Scans read in order',
    measured: `${inOrder} of ${SCANS}`,
    target: 'all',
    isMet: inOrder === SCANS
  },
  {
    what: `Slowest of ${UNPLUGS} unplugs to be noticed`,
    measured: `${slowest.toFixed(0)} ms`,
    target: '2 s',
    isMet: slowest < 2000
  },
  {
    what: 'First scans after replugging, whole',
    measured: `${whole} of ${UNPLUGS}`,
    target: 'all',
    isMet: whole === UNPLUGS
  },
  {
    what: 'CPU at rest afterwards',
    measured: `${idle.toFixed(1)}% of a core`,
    target: '2%',
    isMet: idle < 2
  },
  {
    what: 'Heap growth over the unplugs',
    measured: `${growth.toFixed(1)} MB`,
    target: '2 MB',
    isMet: growth < 2
  }
])
