import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3-multiple-ciphers'
import { expect, onTestFinished, test, vi } from 'vitest'
import { progressTo } from '../../src/main/base/progress.ts'
import { SMALL_BYTES } from '../../src/main/office/backups/tasks.ts'
import { today } from '../../src/shared/dates.ts'
import { bytesOutsideBackups } from '../support/folders.ts'
import { COFFEE } from '../support/samples.ts'
import { key, shopForTest } from '../support/station.ts'
import { tillForTest } from '../support/till.ts'

/** The names of some calls that are made at once, in the order that they are answered. */
async function orderOf(calls: Record<string, Promise<unknown>>) {
  const order: string[] = []
  await Promise.all(Object.entries(calls).map(([name, call]) => call.then(() => order.push(name))))
  return order
}

/** One whose backups are made in a worker. */
async function largeTill() {
  const till = await tillForTest()
  const database = new Database(join(till.data, 'confere.db'))
  database.prepare('INSERT INTO mappings VALUES (?, hex(zeroblob(?)))').run('', SMALL_BYTES)
  database.close()
  return till
}

const inLaterTurn = <Result>(work: () => Promise<Result>) => new Promise(setImmediate).then(work)

test('a report of many slices counts each sale once, and lets a scan go by', async () => {
  const till = await tillForTest()
  // Many sales share a moment, so that some fall on the edge between two slices.
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  for (let sale = 0; sale < 330; sale++) {
    if (sale % 7 === 0) vi.advanceTimersByTime(1)
    await till.scan(COFFEE)
    await till.pay(sale % 3 ? 'cash' : 'debit', sale % 3 ? 2000 : 1890)
  }
  for (const period of [{ day: today() }, { shiftId: till.shift.id }]) {
    const report = till.ok('reports.get', { period })
    const scan = inLaterTurn(() => till.scan(COFFEE))
    expect(await orderOf({ report, scan })).toEqual(['scan', 'report'])
    expect(await report).toMatchObject({
      sales: 330,
      net: 330 * 1890,
      byItem: [{ quantity: 330 }],
      byTender: [{ amount: 220 * 1890 }, { amount: 110 * 1890 }]
    })
  }
})

test.each([
  ['backups.make', {}],
  ['files.export', { list: 'products', format: 'xlsx', from: 0 }]
])('a scan does not wait for %s', async (name, input) => {
  const till = await largeTill()
  const [work, scan] = [till.ok(name, input), inLaterTurn(() => till.scan(COFFEE))]
  expect(await orderOf({ work, scan })).toEqual(['scan', 'work'])
})

test('a scan during a change of passphrase is rung afterwards, by the same cashier', async () => {
  const till = await largeTill()
  await till.ok('backups.make')
  const change = till.ok('data.setPassphrase', { current: '', passphrase: 'long enough to do' })
  expect(await inLaterTurn(() => till.scan(COFFEE))).toMatchObject({ outcome: 'added' })
  expect(await change).toEqual([])
  expect(till.events.map(({ type }) => type)).not.toContain('reopened')
})

test('a worker restores a large backup, and says what is wrong with a damaged one', async () => {
  const till = await largeTill()
  const { id: path, bytes } = await till.ok('backups.make')
  await till.scan(COFFEE)
  writeFileSync(`${path}.cut`, readFileSync(path).subarray(0, bytes - 50_000))
  expect(await till.refusal('backups.restore', { path: `${path}.cut` })).toEqual({
    code: 'backup-damaged'
  })
  expect(await till.lines()).toHaveLength(1)
  await till.ok('backups.restore', { path })
  expect(till.rows('SELECT * FROM basket_lines')).toEqual([])
})

test('a patient who is erased while the data is being read leaves the disk once that is over', async () => {
  const shop = await shopForTest()
  const entry = { key: key(), name: 'Xiomara', birthDate: '2001-04-03', phone: '', ids: [] }
  const { patient } = await shop.ok('patients.save', entry)
  const reader = new Database(join(shop.data, 'confere.db'))
  reader.exec('BEGIN; SELECT * FROM patients')
  await shop.ok('patients.erase', { id: patient.id })
  const isOnDisk = () => bytesOutsideBackups(shop.data).includes('Xiomara')
  expect(isOnDisk()).toBe(true)
  reader.close()
  await expect.poll(isOnDisk, { timeout: 10_000 }).toBe(false)
})

test('work that takes a while tells of its progress and its end, and quick work of neither', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const told = []
  const withProgress = progressTo(({ progress }) => told.push(progress))
  for (const ms of [50, 500]) {
    await withProgress(async (onProgress) => {
      onProgress({ step: 'copying', share: ms / 1000 })
      vi.advanceTimersByTime(ms)
    })
  }
  expect(told).toEqual([{ step: 'copying', share: 0.5 }, null])
})
