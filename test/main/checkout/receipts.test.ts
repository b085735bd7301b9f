import { expect, test } from 'vitest'
import { crc16 } from '../../../src/core/arithmetic/crc16.ts'
import { qrisFor, qrisPayee } from '../../../src/core/codes/qris.ts'
import { COFFEE } from '../../support/samples.ts'
import { withDevice } from '../../support/station.ts'
import { tillForTest } from '../../support/till.ts'

test.each([
  ['BR', '18781203000128', 'CNPJ 18.781.203/0001-28', true],
  ['NZ', '49091850', 'GST number 49-091-850', false],
  ['ID', '013121660091000', 'NPWP 01.312.166.0-091.000', true]
] as const)(
  'a receipt in %s carries the shop’s number',
  async (country, taxNumber, shown, disclaims) => {
    const till = await tillForTest(country, { taxNumber })
    await till.scan(COFFEE)
    const paper = await till.paper((await till.pay('credit', 1890)).id)
    expect(paper).toContain(shown)
    expect(paper.includes('Not a fiscal')).toBe(disclaims)
    await expect(till.set({ taxNumber: `5${taxNumber.slice(1)}` })).rejects.toThrow('check-digit')
  }
)

test('above $1,000 a New Zealand receipt names the buyer, and so does its return', async () => {
  const till = await tillForTest('NZ', { taxNumber: '136410132' })
  await till.stock({ name: 'Freezer', plu: '1', price: 100_000, taxRate: 1500 })
  await till.scan('1')
  expect(await till.pay('eftpos', 100_000)).toMatchObject({ buyer: null })

  await till.scan('1')
  await till.scan(COFFEE)
  const payment = await till.paying({ kind: 'eftpos', amount: 101_890 })
  expect(await till.refusal('basket.pay', payment)).toMatchObject({ code: 'buyerNeeded' })
  await till.ok('basket.setBuyer', { buyer: 'Kauri Café Ltd, 12 Queen St' })
  const { id } = (await till.ok('basket.pay', payment)).sale!
  const needed =
    /Corner Shop.*GST number 136-410-132.*\d\d\/\d{4}.*Kauri Café Ltd, 12 Queen St.*Freezer.*1,018\.90.*Includes GST at 15%.*130\.43/
  expect(await till.paper(id)).toMatch(needed)
  const back = await till.ok('sales.cancel', {
    key: crypto.randomUUID(),
    saleId: id,
    reason: 'Faulty'
  })
  expect(await till.paper(back.id)).toMatch(needed)
})

const signed = (body: string) => `${body}6304${crc16(`${body}6304`)}`
/** It holds an account number as long as a card's. */
const ACCOUNT = '26410014ID.CO.BANK.WWW01199360001400000000008'
const [HEAD, TAIL] = [`${ACCOUNT}520454115303360`, '5802ID5909TOKO MAJU6007BANDUNG']
const STANDING = signed(`000201010211${HEAD}${TAIL}`)

test('the amount goes into a shop’s QRIS code, which is then good for one payment', () => {
  expect(qrisPayee(STANDING)).toBe('TOKO MAJU')
  expect(qrisFor(STANDING, 18900)).toBe(signed(`000201010212${HEAD}540518900${TAIL}`))
  for (const wrong of [
    qrisFor(STANDING, 1),
    STANDING.replace('MAJU', 'MAJO'),
    STANDING.slice(0, -1),
    ''
  ])
    expect(qrisPayee(wrong)).toBeUndefined()
})

test('a QRIS code is scanned and kept whole, and a damaged one is refused', async () => {
  const till = await tillForTest('ID')
  ;(await withDevice(till, 'scanner')).line.send(`${STANDING}\r`)
  await expect.poll(till.scanned).toEqual([STANDING])
  await till.set({ qrisCode: STANDING })
  await expect(till.set({ qrisCode: STANDING.slice(1) })).rejects.toThrow('notQris')
})
