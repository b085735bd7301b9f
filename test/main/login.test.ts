import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { loginFile } from '../../src/main/office/settings/login.ts'
import { asClerk, folderForTest, shopForTest } from '../support/station.ts'

afterEach(() => vi.unstubAllEnvs())

async function shopAt(home: string) {
  vi.stubEnv('HOME', home).stubEnv('XDG_CONFIG_HOME', '')
  const shop = await shopForTest('BR', { desk: 'clinic' }, { command: ['/opt/confere'] })
  return { shop, file: loginFile(process.platform, home, {}) }
}

test('a manager’s switch starts this same station at login, until it is turned off', async () => {
  const { shop, file } = await shopAt(folderForTest())
  expect(await shop.ok('station.atLogin')).toBe('no')
  expect(await shop.ok('station.setAtLogin', { wanted: 'window' })).toBe('window')
  expect(await shop.ok('station.setAtLogin', { wanted: 'kiosk' })).toBe('kiosk')
  expect(readFileSync(file, 'utf8')).toMatch(
    new RegExp(`/opt/confere.*--data=${shop.data}.*--desk=clinic.*--kiosk`)
  )
  await shop.ok('station.setAtLogin', { wanted: 'no' })
  expect(existsSync(file)).toBe(false)

  await asClerk(shop)
  await shop.refusal('station.setAtLogin', { wanted: 'window' })
  expect(existsSync(file)).toBe(false)
})

test('a home that cannot be written is named as the cause', async () => {
  const home = join(folderForTest(), 'a-file')
  writeFileSync(home, '')
  const { shop } = await shopAt(home)
  expect(await shop.refusal('station.setAtLogin', { wanted: 'window' })).toMatchObject({
    code: 'loginFailed',
    values: { why: expect.stringContaining(home) }
  })
})

test('a host that cannot start itself offers no switch', async () => {
  expect(await (await shopForTest()).ok('station.atLogin')).toBeNull()
})
