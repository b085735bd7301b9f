import { join } from 'node:path'
import Database from 'better-sqlite3-multiple-ciphers'
import { expect, test } from 'vitest'
import { deedText } from '../../src/shared/deed.ts'
import { voiceOf } from '../../src/shared/messages/translate.ts'
import { COFFEE, PIN } from '../support/samples.ts'
import { asClerk, key, type TestStation } from '../support/station.ts'
import { tillForTest } from '../support/till.ts'

async function logOf(station: TestStation, filters = {}, language: 'en' | 'pt-BR' = 'en') {
  const entries = await station.ok('audit.list', filters)
  return entries.map(({ deed }) => deedText(voiceOf(language), deed).replaceAll('\u00a0', ' '))
}

test('each approval shows before and after, and the log keeps the same', async () => {
  const till = await tillForTest()
  const { id, name, unit, taxRate, barcodes } = till.coffee
  const clerk = await till.withClerk()
  const calls = [
    [
      'products.save',
      { key: key(), id, name, unit, taxRate, barcodes, price: 189 },
      'Café, Price: R$ 18,90 → R$ 1,89'
    ],
    ['products.stock', { key: key(), id, reason: 'count', quantity: 7 }, /Café: 0 → 7/],
    ['products.issueCode', { key: key(), id }, `${COFFEE} → ${COFFEE} 04`],
    ['products.archive', { id, isArchived: true }, 'Archived: No → Yes'],
    [
      'devices.save',
      { setup: { id: 'a', kind: 'scale', path: '/no/such/port' } },
      'Scale, Port: — → /no/such/port'
    ],
    ['devices.remove', { id: 'a' }, 'Port: /no/such/port → —'],
    ['station.setKiosk', { isKiosk: true }, 'No → Yes']
  ] as const
  const seen = []
  for (const [call, input, expected] of calls) {
    const { shown, reply } = await clerk.approved(call, input)
    expect([shown, reply.ok]).toEqual([
      typeof expected === 'string'
        ? expect.stringContaining(expected)
        : expect.stringMatching(expected),
      true
    ])
    seen.unshift(shown)
  }
  await clerk.signManagerIn()
  expect((await logOf(till)).slice(1, calls.length + 1)).toEqual(seen)
})

test('an approval is of what was shown, and lapses if that has changed', async () => {
  const till = await tillForTest('BR', { voidLimit: 0 })
  const manager = { staffId: await asClerk(till), pin: PIN }
  await till.scan(COFFEE)
  await till.refusal('basket.cancel')
  await till.ok('staff.approve', manager)
  await till.scan(COFFEE, '50')
  expect(await till.refusal('basket.cancel')).toMatchObject({ code: 'needsManager' })
})

test('the log is in its reader’s language, old entries too, and is searched in it', async () => {
  const till = await tillForTest('BR', { labelLayouts: ['2CCCC0TTTTTTK'] })
  const database = new Database(join(till.data, 'confere.db'))
  const old = database.prepare(
    `INSERT INTO audit (id, action, detail, station_id, created_at) VALUES (?, ?, ?, '', '2026-01-05T12:00:00Z')`
  )
  old.run('a', 'staffSaved', 'Bia (clerk)')
  old.run('b', 'settingsChanged', 'labelLayouts, sounds')
  old.run('c', 'exported', 'sale-lines')
  for (let i = 0; i < 2500; i++) old.run(`d${i}`, 'signedIn', '')
  database.close()
  await (await till.withClerk()).signManagerIn()
  await till.ok('station.setLanguage', { language: 'pt-BR' })

  const found = (filters: object) => logOf(till, filters, 'pt-BR')
  const all = [
    ...(await found({ action: 'staffSaved' })),
    ...(await found({ action: 'settingsChanged' })),
    ...(await found({ action: 'exported' }))
  ]
  expect(all).toHaveLength(5)
  expect(all.join()).not.toMatch(/clerk|labelLayouts|sounds|sale-lines/)
  expect(await found({ query: 'CAFE preco 18,90' })).toEqual([
    expect.stringContaining('Preço: — → R$ 18,90')
  ])
  expect(await found({ query: 'bia', day: '2026-01-05' })).toHaveLength(1)
  expect(await found({ query: 'bia', day: '2026-01-07' })).toEqual([])
  const [, tama] = await till.ok('staff.list')
  expect(await till.ok('audit.list', { staffId: tama!.id })).toMatchObject([{ action: 'signedIn' }])
})
