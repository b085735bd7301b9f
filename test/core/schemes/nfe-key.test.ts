import { expect, test } from 'vitest'
import { identify, nfeKey } from '../../../src/core/index.ts'

const KEY = '41200323285089000185650010000013051817822496'

test.each([
  KEY,
  '35250911060421000124650020000029901853718305',
  '35261212ABC34501DE35650010000001239482736152'
])('%s is a key', (key) => {
  expect(nfeKey.check(nfeKey.format(key).toLowerCase())).toMatchObject({
    status: 'valid',
    value: key
  })
  expect(nfeKey.complete(key.slice(0, 43))).toMatchObject({ value: key })
  expect(identify(key)[0]).toMatchObject({ scheme: 'nfe-key', status: 'valid' })
})

test('a key names its state, series and number, and is printed in fours', () => {
  expect(nfeKey.check(KEY)).toMatchObject({
    notes: [{ note: 'fiscal-note', state: 'PR', series: 1, number: 1305 }]
  })
  expect(nfeKey.format(KEY)).toBe('4120 0323 2850 8900 0185 6500 1000 0013 0518 1782 2496')
})

test.each([
  // The QR manual's own example.
  ['28170800156225000131650110000151341562040824', 'check-digit'],
  [`99${KEY.slice(2)}`, 'unknown-state'],
  [`412013${KEY.slice(6)}`, 'no-such-month'],
  [`${KEY.slice(0, 20)}57${KEY.slice(22)}`, 'unknown-model'],
  [`${KEY.slice(0, 18)}A${KEY.slice(19)}`, 'digit-expected']
])('%s is refused for its %s', (key, reason) => {
  expect(nfeKey.check(key)).toMatchObject({ status: 'invalid', reason })
})
