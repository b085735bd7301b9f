import { afterEach, expect, test, vi } from 'vitest'
import { today } from '../../../src/shared/dates.ts'
import { COFFEE, KICK } from '../../support/samples.ts'
import { asClerk, key, restarted, withDevice } from '../../support/station.ts'
import { tillForTest } from '../../support/till.ts'

afterEach(() => vi.useRealTimers())

const setClock = (time: string) => vi.useFakeTimers({ toFake: ['Date'], now: new Date(time) })

test('until the count, a clerk is told nothing from which the cash follows', async () => {
  const till = await tillForTest()
  await asClerk(till)
  await till.scan(COFFEE)
  await till.pay('cash', 1890)
  for (const period of [{ shiftId: till.shift.id }, { day: today() }]) {
    expect(await till.ok('reports.get', { period })).toBeNull()
    expect(await till.refusal('reports.print', { period })).toMatchObject({ code: 'countFirst' })
  }
  expect(await till.ok('sales.search', { query: '' })).toMatchObject([{ total: null }])
  await till.ok('shifts.close', { key: key(), cash: 11890 })
  expect(await till.ok('reports.get', { period: { day: today() } })).toMatchObject({ net: 1890 })
})

test('cash is counted by note and coin, and each other tender by its total', async () => {
  const till = await tillForTest()
  await till.scan(COFFEE)
  await till.pay('debit', 1890)
  expect(await till.ok('shifts.beginCount')).toEqual(['debit', 'credit'])
  const cash = [
    { value: 5000, count: 1 },
    { value: 25, count: 198 }
  ]
  await till.ok('shifts.close', { key: key(), cash, others: [{ kind: 'credit', amount: 1890 }] })
  expect(await till.ok('reports.get', { period: { shiftId: till.shift.id } })).toMatchObject({
    drawer: { expected: 10000, counted: 9950 },
    byTender: [
      { kind: 'cash', amount: 0 },
      { kind: 'debit', amount: 1890, counted: 0 },
      { kind: 'credit', amount: 0, counted: 1890 }
    ]
  })
  expect(till.exceptions().slice(1)).toEqual([
    ['countShort', 50],
    ['countShort', 1890],
    ['countOver', -1890]
  ])
  expect(await till.ok('audit.list', { query: '198 × R$ 0,25' })).toHaveLength(1)
})

test('the drawer opens for a no-sale and a count, and cash that moves prints a slip', async () => {
  const till = await tillForTest()
  const { line } = await withDevice(till, 'printer')
  line.answer = () => '\x12'
  const printed = () => line.received.toString('latin1')
  await till.ok('shifts.noSale', { key: key() })
  await till.ok('shifts.beginCount')
  await expect.poll(() => printed().split(Buffer.from(KICK).toString('latin1'))).toHaveLength(3)
  const clerk = await till.withClerk()
  await clerk.approved('shifts.moveCash', {
    key: key(),
    direction: 'out',
    amount: 2000,
    reason: 'Safe'
  })
  await expect.poll(printed).toMatch(/Cash out[^]*20,00[^]*Safe[^]*Tama[^]*approved by Dewi/)
})

test('any date has its report, though no shift was opened on it', async () => {
  setClock('2027-03-01T23:50')
  const till = await tillForTest()
  setClock('2027-03-02T00:10')
  await till.scan(COFFEE)
  await till.pay('cash', 1890)
  setClock('2027-04-20T09:00')
  const net = async (day: string, through?: string) =>
    (await till.ok('reports.get', { period: { day, through } }))!.net
  expect([
    await net('2027-03-01'),
    await net('2027-03-02'),
    await net('2027-02-01', '2027-03-31')
  ]).toEqual([0, 1890, 1890])
  const period = { day: '2010-01-01', through: '2027-01-01' }
  expect(await till.refusal('reports.get', { period })).toMatchObject({ code: 'notAPeriod' })
})

test.each([
  ['2001-01-01T00:00', false],
  ['2027-03-01T11:00', true],
  ['2037-03-01T12:00', true]
])('a clock that goes to %s stops the till at once', async (time, canBeAccepted) => {
  setClock('2027-03-01T12:00')
  const till = await tillForTest()
  await till.scan(COFFEE)
  const payment = await till.paying({ kind: 'cash', amount: 1890 })
  setClock(time)
  const again = await restarted(till)
  expect(await again.ok('station.clockDoubt')).toBe(new Date('2027-03-01T12:00').toISOString())
  const expired = { key: key(), code: `(01)0${COFFEE}(17)250101` }
  expect(await again.refusal('basket.scan', expired)).toMatchObject({ code: 'clockInDoubt' })
  expect(await again.refusal('basket.pay', payment)).toMatchObject({ code: 'clockInDoubt' })

  await again.call('station.acceptClock', {})
  expect((await again.call('basket.pay', payment)).ok).toBe(canBeAccepted)
})
