import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { calls } from '../../src/main/station/desks.ts'
import { shopForTest, stationForTest } from '../support/station.ts'

test.each(['nonsense', 'constructor', '__proto__', 7, null])('%s is no call', async (name) => {
  expect(await stationForTest().refusal(name)).toEqual({ code: 'unknownCall' })
})

test('until the station is set up, no desk’s call is allowed', async () => {
  const station = stationForTest()
  for (const [name, { role }] of Object.entries(calls)) {
    if (role !== 'anyone')
      expect((await station.refusal(name)).code, name).toMatch(/signInFirst|notAllowed/)
  }
})

test('every call refuses input of another shape, without repeating it', async () => {
  const shop = await shopForTest()
  for (const [name] of Object.entries(calls).filter(([, { role }]) => role !== 'patient')) {
    for (const input of [null, 'secret', [], { secret: 'secret' }]) {
      const refusal = await shop.refusal(name, input)
      expect(refusal.code, name).toBe('badInput')
      expect(JSON.stringify(refusal)).not.toContain('secret')
    }
  }
})

test('the demo keeps to its own database', async () => {
  const demo = stationForTest({ demo: true })
  expect(await demo.refusal('demo.leave')).toEqual({ code: 'notAllowed' })
  expect(readdirSync(demo.data).filter((file) => file.startsWith('confere'))).toEqual([])
})

test('a station in use cannot be set up again, or sent the demo’s samples', async () => {
  const shop = await shopForTest()
  const again = {
    businessName: 'x',
    country: 'NZ',
    language: 'en',
    desks: ['bank'],
    manager: 'x',
    pin: '1111'
  }
  expect(await shop.refusal('station.setUp', again)).toEqual({ code: 'notAllowed' })
  expect(await shop.refusal('demo.enter')).toEqual({ code: 'notAllowed' })
  expect(await shop.refusal('demo.send', { sample: 'item' })).toEqual({ code: 'notAllowed' })
})
