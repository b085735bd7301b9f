import { setTimeout as pause } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { COFFEE } from '../../support/samples.ts'
import { asClerk, key, withDevice } from '../../support/station.ts'
import { tillForTest } from '../../support/till.ts'

const EAN = `]E0${COFFEE}`
const matrix = (rest: string) => `]d2010${COFFEE}${rest}`
const [FRESH, EXPIRED] = [matrix('1799123110L1'), matrix('1725010110L1')]

async function tillWithScanner() {
  const till = await tillForTest()
  const { line } = await withDevice(till, 'scanner')
  /** Sends codes in one pass of a pack, and deals with each as the page would. Gives what became of them. */
  async function pass(...codes: string[]) {
    line.send(codes.map((code) => `${code}\r`).join(''))
    await expect.poll(() => till.ok('readings.waiting')).toHaveLength(codes.length)
    const outcomes = []
    for (const { id, frame } of await till.ok('readings.waiting')) {
      const reply = await till.call('basket.scan', { key: id, code: frame })
      outcomes.push(reply.ok ? reply.value.outcome : reply.refusal.code)
      await till.ok('readings.done', { id })
    }
    return outcomes
  }
  const units = async () => (await till.lines()).map(({ quantity }) => quantity)
  return { ...till, pass, units }
}

test.each([
  [[EAN, FRESH], [1]],
  [[FRESH, EAN], [1]],
  [[EAN, EAN], [2]],
  [[FRESH, FRESH], [2]],
  [[EAN, FRESH, EAN, FRESH], [2]],
  [[EXPIRED, EAN], []],
  [[EAN, EXPIRED], []],
  [[EAN, EAN, EXPIRED], [1]],
  [[matrix('21S1'), matrix('21S1'), matrix('21S2')], [2]],
  [[EAN, matrix('21S1'), EAN, matrix('21S1')], [1]],
  [[EAN, matrix('306')], [6]]
])('%j in one pass is %j', async (codes, units) => {
  const till = await tillWithScanner()
  await till.pass(...codes)
  expect(await till.units()).toEqual(units)
})

test('the other code of a pack is a second pack after a pause, and leaves no trace before it', async () => {
  const till = await tillWithScanner()
  expect(await till.pass(EAN, FRESH)).toEqual(['added', 'same-pack'])
  expect(till.exceptions()).toEqual([])
  await till.pass(EAN)
  await pause(350)
  await till.pass(FRESH)
  expect(await till.units()).toEqual([3])
})

test('a markdown in the second code replaces the first, and is still held to the limit', async () => {
  const till = await tillWithScanner()
  await asClerk(till)
  await till.pass(EAN, matrix('39221701'))
  expect(await till.pass(EAN, matrix('39221'))).toEqual(['added', 'needsManager'])
  expect(await till.lines()).toMatchObject([{ total: 1701 }])
})

test('a weighed pack is not asked for the weight that its second code gives', async () => {
  const till = await tillWithScanner()
  await till.stock({ unit: 'kg', price: 4000, barcodes: ['7891000000014'] })
  await till.pass(']E07891000000014', ']d201078910000000143103000250')
  expect(await till.units()).toEqual([250])
  await pause(350)
  expect(await till.pass(']E07891000000014')).toEqual(['weigh'])
})

test.each([
  [`(17)991231(10)L1(01)0${COFFEE}`, 'added'],
  [`17991231010${COFFEE}`, 'added'],
  [`10L1\x1d010${COFFEE}17991231`, 'added'],
  [`(17)250101(01)0${COFFEE}`, 'expiredItem'],
  [`]C117250101010${COFFEE}`, 'expiredItem'],
  [matrix('70032501011200'), 'expiredItem'],
  [`70032501011200\x1d010${COFFEE}`, 'expiredItem'],
  [`https://id.gs1.org/01/0${COFFEE}?7003=2501011200`, 'expiredItem'],
  [matrix('70039912312359\x1d10L1'), 'added'],
  [matrix('70039912312460'), 'brokenLabel'],
  [matrix('1725010117991231'), 'brokenLabel']
])('%j is %s', async (code, outcome) => {
  const reply = await (await tillForTest()).call('basket.scan', { key: key(), code })
  expect(reply.ok ? reply.value.outcome : reply.refusal.code).toBe(outcome)
})
