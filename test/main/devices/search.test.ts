import { execFileSync } from 'node:child_process'
import { closeSync, constants, openSync } from 'node:fs'
import fc from 'fast-check'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { guessFraming } from '../../../src/main/devices/serial-guess.ts'
import { CARD, COFFEE, SWIPE } from '../../support/samples.ts'
import type { SerialLine } from '../../support/serial-line.ts'
import { lineForTest, shopForTest, withDevice, type TestStation } from '../../support/station.ts'

afterEach(() => vi.unstubAllEnvs())

const rateOf = ({ path }: SerialLine) =>
  Number(execFileSync('stty', [process.platform === 'linux' ? '-F' : '-f', path, 'speed']))

/** What a receiver at one rate makes of bytes sent at another: it samples the wire in the middle of each bit. */
function heardAt(rate: number, sentAt: number, text: string) {
  const wire = [...Buffer.from(text, 'latin1')].flatMap((byte) => [
    0,
    ...Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1),
    1
  ])
  const bit = sentAt / rate
  const heard = []
  for (let at = wire.indexOf(0); at >= 0; at = wire.indexOf(0, Math.ceil(at + 9.5 * bit))) {
    const bits = Array.from({ length: 8 }, (_, i) => wire[Math.floor(at + (i + 1.5) * bit)] ?? 1)
    heard.push(bits.reduce((byte, each, i) => byte | (each << i), 0))
  }
  return Buffer.from(heard).toString('latin1')
}

async function searchAmong(shop: TestStation, ...lines: SerialLine[]) {
  vi.stubEnv('CONFERE_PORTS', lines.map(({ path }) => path).join(':'))
  await shop.ok('devices.startSearch')
  return () => shop.ok('devices.search')
}

test('one scan finds its port among others, and the scanner is then in use', async () => {
  const [shop, idle, scanner] = [await shopForTest(), await lineForTest(), await lineForTest()]
  const search = await searchAmong(shop, idle, scanner)
  await expect.poll(search).toMatchObject({ stage: 'listening', ports: 2 })
  scanner.send(`${COFFEE}\r`)
  const setup = { kind: 'scanner', path: scanner.path, baudRate: 9600, framing: '8N1' }
  await expect.poll(search).toMatchObject({ stage: 'found', setup, decoded: { text: COFFEE } })
  const devices = async () => (await shop.ok('station.state')).devices
  await expect.poll(devices).toMatchObject([{ setup, state: { status: 'online' } }])
  scanner.send('NEXT\r')
  await expect.poll(shop.scanned).toEqual(['NEXT'])
  expect(idle.received.length + scanner.received.length).toBe(0)
})

test('a scanner at another rate is found after a scan at each rate before it', async () => {
  const [shop, scanner] = [await shopForTest(), await lineForTest()]
  const search = await searchAmong(shop, scanner)
  for (const step of [{ ports: 1 }, { tries: 1 }, { tries: 2 }]) {
    await expect.poll(search).toMatchObject(step)
    scanner.send(heardAt(rateOf(scanner), 19200, `${COFFEE}\r`))
  }
  await expect.poll(search).toMatchObject({ setup: { baudRate: 19200 }, decoded: { text: COFFEE } })
})

test('a code at a wrong rate never passes for text', () => {
  const rates = [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200]
  const scans = fc.stringMatching(/^(\d{8}|\d{13}|https:\/\/[a-z]{3,9}\.org)(\r|\r\n)?$/)
  const rate = fc.constantFrom(...rates)
  fc.assert(
    fc.property(scans, rate, rate, (scan, sentAt, heardRate) => {
      const guess = guessFraming(Buffer.from(heardAt(heardRate, sentAt, scan), 'latin1'))
      expect(guess?.bytes.toString()).toBe(heardRate === sentAt ? scan : undefined)
    }),
    { numRuns: 2000 }
  )
})

test.each([
  ['7E1', '\xb7\xb8\x39\xb1\xb2\x8d'],
  ['7O1', '\x37\x38\xb9\x31\x32\x0d']
])('seven bits with parity are known as %s', (framing, heard) => {
  const bytes = Buffer.from('78912\r')
  expect(guessFraming(Buffer.from(heard, 'latin1'))).toEqual({ framing, bytes })
})

test.runIf(process.platform === 'linux')(
  'a port in use is not touched, whoever has it',
  async () => {
    const [shop, otherStation] = [await shopForTest(), await shopForTest()]
    const ours = await withDevice(shop, 'scale', { baudRate: 2400 })
    const locked = await withDevice(otherStation, 'scanner', { baudRate: 115200 })
    const [unlocked, free] = [await lineForTest(), await lineForTest()]
    const holder = openSync(unlocked.path, constants.O_RDWR | constants.O_NOCTTY)
    onTestFinished(() => closeSync(holder))
    execFileSync('stty', ['-F', unlocked.path, '4800'])

    const search = await searchAmong(shop, ours.line, locked.line, unlocked, free)
    await expect.poll(search).toMatchObject({ ports: 1, busy: 2 })
    locked.line.send('THEIRS\r')
    await expect.poll(otherStation.scanned).toEqual(['THEIRS'])
    expect([ours.line, locked.line, unlocked, free].map(rateOf)).toEqual([2400, 115200, 4800, 9600])

    await shop.ok('devices.stopSearch')
    await withDevice(otherStation, 'scanner', { path: free.path })
  }
)

test('a swipe finds a card reader, and its number goes no further', async () => {
  const [shop, reader] = [await shopForTest(), await lineForTest()]
  const search = await searchAmong(shop, reader)
  await expect.poll(search).toMatchObject({ ports: 1 })
  reader.send(`${SWIPE}\r`)
  await expect.poll(search).toMatchObject({ setup: { kind: 'card-reader' } })
  expect(JSON.stringify(await search())).not.toContain(CARD.slice(0, 12))
})
