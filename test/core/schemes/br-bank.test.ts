import { describe, expect, test } from 'vitest'
import { brBank, checkBankFields } from '../../../src/core/index.ts'
import { BANKS } from '../../../src/core/schemes/br-bank/banks.ts'

describe.each(BANKS)('$name', ({ code, example }) => {
  const text = `${code} ${example.branch} ${example.account}`

  test('takes its published example', () => {
    expect(brBank.check(text)).toMatchObject({ status: 'valid', value: text })
  })

  test('completes it', () => {
    expect(brBank.complete(text.replace(/-\w+/g, ''))).toMatchObject({ value: text })
  })

  test('refuses it with any other check digit', () => {
    const others = [...'123456789'].filter((digit) => digit !== text.at(-1))
    const statuses = others.map((digit) => brBank.check(text.slice(0, -1) + digit).status)
    expect(new Set(statuses)).toEqual(new Set(['invalid']))
  })
})

test.each([
  ['1 1584 210169-6', '001 1584 00210169-6'],
  ['001 01584 - 9 / 000210.169 - 6', '001 1584-9 00210169-6'],
  ['237 1425-7 301357p', '237 1425-7 0301357-P'],
  ['041 28-28 35.850767.0-6', '041 0028-28 358507670-6'],
  ['041 0270-06 35.850767.0-6', '041 0270-06 358507670-6'],
  ['260 1 0005216125-0', '260 0001 5216125-0'],
  ['104 2004 001 448-6', '104 2004 00100000448-6'],
  ['104 2004 100000448-6', '104 2004 00100000448-6'],
  ['104 2004 000109990-6', '104 2004 000000109990-6'],
  ['104 2004 1288 109990-6', '104 2004 1288000109990-6'],
  ['104 2004 370200109990-6', '104 2004 3702000109990-6'],
  ['001 1584-9 510.210.169-9', '001 1584-9 510210169-9'],
  ['001 1584-9 51 210169-9', '001 1584-9 510210169-9'],
  ['001 1584-9 000510210169-9', '001 1584-9 510210169-9']
])('%s is %s', (text, value) => {
  expect(brBank.check(text)).toMatchObject({ status: 'valid', value })
})

test.each([
  ['237 1425-7 0301357-0', 'zero-for-letter', 'account'],
  ['001 0006-0 00210169-6', 'zero-for-letter', 'branch'],
  ['033 0189 04017417-8', 'unknown-account-type', 'account'],
  ['104 2004 1288000109990-5', 'unconfirmed-rule', 'account'],
  ['001 1584-9 960210169-1', 'unconfirmed-rule', 'account'],
  ['001 1584-9 010210169-1', 'unconfirmed-rule', 'account'],
  ['341 2545-1 02366-1', 'no-branch-rule', 'branch'],
  ['077 0001 1234567-8', 'no-rule', 'account']
])('%s is unverified', (text, reason, field) => {
  expect(brBank.check(text)).toMatchObject({ status: 'unverified', reason, fields: [field] })
  expect(brBank.isValid(text)).toBe(false)
})

test.each([
  ['001 1584-8 00210169-6', 'check-digit', ['branch'], '1584-8'],
  ['001 1584-9 00210196-6', 'check-digit', ['account'], '00210196-6'],
  ['341 2554 02366-1', 'check-digit', ['branch', 'account'], '2554 02366-1'],
  ['237 1425-7 0325620-P', 'check-digit', ['account'], '0325620-P'],
  ['104 2004 000000109990-5', 'check-digit', ['branch', 'account'], '2004 000000109990-5'],
  ['001 1584 0021O169-6', 'digit-expected', ['account'], 'O'],
  ['341 2545 123366-1', 'too-long', ['account'], '123366-1'],
  ['001 1584-9 510210169-6', 'check-digit', ['account'], '510210169-6'],
  ['001 1584-9 520210169-6', 'too-long', ['account'], '520210169-6'],
  ['104 2004 448-6', 'missing-operation', ['account'], '448-6'],
  ['041 2664-1 358507670-6', 'too-short', ['branch'], '2664-1'],
  ['001 1584 00000000-0', 'placeholder', ['account'], '00000000-0'],
  ['001 1584', 'missing-part', ['account'], '']
])('%s is refused, with the field at fault', (text, reason, fields, blamed) => {
  const verdict = brBank.check(text)
  expect(verdict).toMatchObject({ status: 'invalid', reason, fields })
  expect(text.slice(verdict.span.start, verdict.span.end)).toBe(blamed)
})

test('closed banks and accounts without direct debit are noted', () => {
  expect(brBank.check('356 1835 5711460-9').notes).toContainEqual({ note: 'closed-bank' })
  expect(brBank.check('745 0075 0007500465-8').notes).toContainEqual({ note: 'corporate-bank' })
  expect(brBank.complete('104 2004 01300000448').notes).toContainEqual({ note: 'no-direct-debit' })
})

test('savings are noted, and a direct debit at a newer Caixa product is only doubted', () => {
  const notesOn = (text: string) => brBank.check(text).notes.map(({ note }) => note)
  expect(notesOn('001 1584-9 510210169-9')).toEqual(['bank', 'savings'])
  expect(notesOn('104 2004 1288 109990-6')).toEqual(['bank', 'savings', 'doubtful-direct-debit'])
  expect(notesOn('104 2004 3701 109990-6')).toEqual(['bank'])
})

test('a box of a form cannot spill into the next', () => {
  expect(checkBankFields({ bank: '001', branch: '1584 00210169-6', account: '' })).toMatchObject({
    fields: ['branch']
  })
  expect(checkBankFields({ bank: '001', branch: '1584', account: '21*' })).toMatchObject({
    fields: ['account'],
    span: { start: 2 }
  })
})
