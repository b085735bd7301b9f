import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { confere } from '../support/command.ts'
import { postgresForTests } from '../support/lanes.ts'
import { COFFEE } from '../support/samples.ts'
import { folderForTest } from '../support/station.ts'

const postgres = postgresForTests()

function stationAt(url: string) {
  const folder = folderForTest()
  const data = join(folder, 'data')
  const run = (...args: string[]) =>
    confere([...args, '--data', data], '', { CONFERE_SERVER_URL: url })
  return {
    data,
    run,
    stock(row: string) {
      writeFileSync(join(folder, 'items.csv'), `barcode,name,price\n${row}\n`)
      expect(run('import', 'products', join(folder, 'items.csv'), '--country', 'NZ').status).toBe(0)
    },
    items: () => run('export', 'products').stdout
  }
}

test('share, invite, join and sync carry imports both ways', async () => {
  const database = await postgres.newDatabase()
  const [one, two] = [stationAt(database.url), stationAt('')]
  one.stock(`${COFFEE},Coffee,18.90`)
  expect(one.run('share').status).toBe(0)
  const { lines } = one.run('invite')
  expect(lines).toHaveLength(1)

  expect(two.run('join', lines[0]!.slice(1))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('mistyped')
  })
  expect(existsSync(two.data)).toBe(false)
  expect(two.run('join', lines[0]!)).toMatchObject({ status: 0, stderr: 'Lane 2 is in step.\n' })
  two.stock('7891000000014,Tea,4.50')
  for (const station of [two, one]) expect(station.run('sync').status).toBe(0)
  expect(one.items()).toMatch(/Coffee[^]*Tea/)
  expect(two.items()).toBe(one.items())
  expect(two.run('invite')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('CONFERE_SERVER_URL')
  })
})

test('a station’s own data is set aside only on request, and sync fails once the server has gone', async () => {
  const { url } = await postgres.newDatabase()
  const [one, two] = [stationAt(url), stationAt(url)]
  one.stock(`${COFFEE},Coffee,18.90`)
  two.stock('7891000000014,Tea,4.50')
  const [recoveryCode] = one.run('share').lines
  expect(two.run('join', recoveryCode!)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--set-aside')
  })
  expect(two.run('join', recoveryCode!, '--set-aside')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('before-joining')
  })
  expect(two.items()).toBe(one.items())
  postgres.stop()
  expect(two.run('sync')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cannot be reached')
  })
})
