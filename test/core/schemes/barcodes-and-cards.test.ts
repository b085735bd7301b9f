import { expect, test } from 'vitest'
import { card, ean13, gtin, luhn } from '../../../src/core/index.ts'

test('gtin takes four lengths, and ean13 one', () => {
  const codes = ['96385074', '042100005264', '1234567891231', '07891234567895']
  expect(codes.map(gtin.isValid)).toEqual([true, true, true, true])
  expect(codes.map(ean13.isValid)).toEqual([false, false, true, false])
  expect(gtin.check('1234567891232')).toMatchObject({ reason: 'check-digit' })
  expect(gtin.check('1234567890')).toMatchObject({ reason: 'length', lengths: [8, 12, 13, 14] })
})

test.each([
  ['789123456789', [{ note: 'gs1-office', country: 'BR' }]],
  ['1899123456789', [{ note: 'gs1-office', country: 'ID' }]],
  ['9412345', [{ note: 'gs1-office', country: 'NZ' }]],
  ['978123456789', [{ note: 'book' }]],
  ['201490000284', [{ note: 'in-store' }]],
  ['21234567890', [{ note: 'in-store' }]],
  ['123456789123', []]
])('the prefix of %s is noted', (body, notes) => {
  expect(gtin.complete(body)).toMatchObject({ notes })
})

test('luhn takes any length from two', () => {
  expect(['18', '9802-3342-85', '0'.repeat(300), '0', '9802-3342-887'].map(luhn.isValid)).toEqual([
    true,
    true,
    true,
    false,
    false
  ])
})

test('a number that some papers call valid totals 83', () => {
  const [working] = luhn.explain('1234 5678 9987 6087').workings
  expect(working).toMatchObject({ sum: 83 - 7, holds: false })
})

test.each([
  ['424793304911651', 'Visa'],
  ['222100000000000', 'Mastercard'],
  ['37000000000000', 'American Express'],
  ['401178000000000', 'Elo'],
  ['650031000000000', 'Elo'],
  ['650034000000000', 'Discover'],
  ['606282000000', 'Hipercard'],
  ['384140000000000', 'Hipercard'],
  ['637095000000000', 'Hiper'],
  ['650057000000000', 'Elo'],
  ['6212345678900', 'UnionPay'],
  ['50000000000', 'Maestro']
])('%s… is %s: the most specific prefix wins', (body, brand) => {
  expect(card.complete(body)).toMatchObject({ notes: [{ brand }, { note: 'card-industry' }] })
})

test('a card must have its brand’s length, but need not have a brand', () => {
  expect(luhn.isValid('536041826513373')).toBe(true)
  expect(card.check('536041826513373')).toMatchObject({ reason: 'too-short', limit: 16 })
  expect(card.complete('700000000000000')).toMatchObject({
    status: 'valid',
    notes: [{ note: 'unknown-brand' }, { industry: 'petroleum' }]
  })
})
