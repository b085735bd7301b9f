import { describe, expect, test } from 'vitest'
import { crc16 } from '../../../src/core/arithmetic/crc16.ts'
import { boleto, cns, iban, nzBank, pix, pixCode, pixKey } from '../../../src/core/index.ts'
import { dueDateOf } from '../../../src/core/schemes/boleto/due-date.ts'

describe('cns', () => {
  test('a PIS number is completed with 000 and its digit, or with 0018', () => {
    expect(cns.complete('10000000006')).toMatchObject({ value: '100000000060018' })
    expect(cns.complete('10000000000')).toMatchObject({ value: '100000000000007' })
  })

  test('a right sum is not enough', () => {
    expect(cns.check('300000000000018')).toMatchObject({ reason: 'unknown-prefix' })
    expect(cns.check('100000000000015')).toMatchObject({ reason: 'structure' })
  })
})

describe('boleto', () => {
  const LINE = '00190.50095 40144.816069 06809.350314 3 37370000000100'

  test('the line and its barcode say the same', () => {
    const barcode = boleto.check('00193373700000001000500940144816060680935031')
    expect(barcode).toMatchObject({
      notes: [{ name: 'Banco do Brasil' }, { centavos: 100 }, { note: 'due-date' }]
    })
    expect(boleto.check(LINE)).toMatchObject({ notes: 'notes' in barcode && barcode.notes })
  })

  test('a slip is located to its block', () => {
    const text = LINE.replace('816069', '816169')
    const verdict = boleto.check(text)
    expect(verdict).toMatchObject({ reason: 'check-digit', block: 2, span: { start: 12, end: 24 } })
    expect(boleto.check(LINE.replace(/100$/, '900'))).not.toHaveProperty('block')
    expect(boleto.isValid(LINE.replace(/100$/, '900'))).toBe(false)
  })

  test('a last field of 000 stands for fourteen zeros, and no other short line does', () => {
    const start = '23793.38128 60007.827136 95000.063305 4 '
    expect(boleto.check(`${start}000`)).toEqual(boleto.check(start + '0'.repeat(14)))
    expect(boleto.isValid(`${start}000`)).toBe(true)
    for (const end of ['', '00', '0000', '001'])
      expect(boleto.check(start + end)).toMatchObject({ reason: 'length' })
    expect(boleto.check(`${start.replace('827', '872')}000`)).toMatchObject({ block: 2 })
  })

  test('an ISPB is not read as an amount', () => {
    const { notes } = boleto.complete(`9889${'1'.repeat(25)}00000018236120`)
    expect(notes).toEqual([{ note: 'bank', code: '988', name: '988' }])
  })

  test('a utility slip has four blocks, by either sum', () => {
    for (const seed of [1, 2, 3, 4, 5, 6]) {
      const line = boleto.generate({ seed, variant: 'utility' })
      const wrong = line.slice(0, 47) + ((Number(line[47]) + 1) % 10)
      expect(boleto.check(wrong)).toMatchObject({ block: 4 })
      expect(boleto.isValid(line.replace(/(\d{11})\d/g, '$1'))).toBe(true)
    }
  })

  test.each([
    [1000, '2001-01-01', '2000-07-03'],
    [9999, '2026-12-18', '2025-02-21'],
    [1000, '2026-12-18', '2025-02-22'],
    [0, '2026-12-18', undefined]
  ])('factor %i, read on %s, is %s', (factor, today, date) => {
    expect(dueDateOf(factor, Date.parse(today))).toBe(date)
  })
})

test.each([
  ['gb82 west 1234 5698 7654 32', { status: 'valid', value: 'GB82WEST12345698765432' }],
  ['GB82 WEST 1234 5698 7654 23', { reason: 'check-digit' }],
  ['GB82 WEST 1234 5698 7654 3', { reason: 'too-short', count: 21, limit: 22 }],
  ['NL56 3003 0A17 1643 00', { reason: 'letter-expected', span: { start: 5, end: 6 } }],
  ['GB82 WEST 1234 569B 7654 32', { reason: 'digit-expected', character: 'B' }],
  ['QQ82 WEST 1234 5698 7654 32', { reason: 'unknown-country', span: { start: 0, end: 2 } }]
])('iban %s', (text, verdict) => {
  expect(iban.check(text)).toMatchObject(verdict)
})

describe('nz-bank', () => {
  test.each([
    ['1-242-100194-00', { status: 'valid', value: '01-0242-0100194-000' }],
    ['010242010019400', { status: 'valid' }],
    ['01-0243-0100194-00', { reason: 'check-digit', fields: ['branch', 'account'] }],
    ['08-6523-1954512-001', { status: 'valid' }],
    ['08-6523-1954521-001', { reason: 'check-digit', fields: ['account'] }],
    ['09-0000-0009999-001', { status: 'invalid', fields: ['account', 'suffix'] }],
    ['09-0000-0009999-008', { status: 'valid' }],
    ['31-2825-0100194-00', { status: 'unverified', reason: 'no-rule' }],
    ['01-0242-0100194', { reason: 'missing-part', fields: ['suffix'] }],
    ['01-0242-0100194-0', { status: 'valid', value: '01-0242-0100194-000' }],
    ['99-0242-0100194-00', { reason: 'unknown-bank', fields: ['bank'] }],
    ['38-0242-0100194-00', { notes: [{ note: 'bank', name: 'Kiwibank' }] }],
    ['26-2600-0320871-032', { status: 'valid', notes: [{ note: 'unlisted-bank' }] }],
    ['88-0242-0100195-00', { status: 'unverified', reason: 'unconfirmed-rule' }],
    ['01024201001940', { reason: 'too-short' }],
    ['00-0000-0000000-00', { reason: 'placeholder' }]
  ])('%s', (text, verdict) => {
    expect(nzBank.check(text)).toMatchObject(verdict)
  })

  test('a short group is not run into the next', () => {
    expect(nzBank.format('01024201')).toBe('01-0242-01')
    expect(nzBank.format('01-902-0')).toBe('01-902-0')
  })
})

describe('pix', () => {
  const code = pixCode({
    key: 'loja@example.com',
    name: 'Padaria São João',
    city: 'Brasília',
    centavos: 1890
  })

  test('the CRC has its published check value', () => {
    expect(crc16('123456789')).toBe('29B1')
  })

  test('a static code carries payee and amount in ASCII', () => {
    expect(code).toContain('540518.905802BR5916Padaria Sao Joao6008Brasilia62070503***6304')
    expect(pix.check(code)).toMatchObject({
      notes: [{ centavos: 1890 }, { name: 'Padaria Sao Joao' }]
    })
  })

  test.each([
    ['5303986', '5303840'],
    ['5802BR', '5802AR'],
    ['540518.90', '540518,90'],
    ['540518.90', '54051.890'],
    ['26380014br.gov.bcb.pix0116loja@example.com', '26180014br.gov.bcb.pix']
  ])('with a right CRC, %s cannot be %s', (right, wrong) => {
    expect(code).toContain(right)
    const body = code.slice(0, -4).replace(right, wrong)
    const verdict = pix.check(body + crc16(body))
    expect(verdict).toMatchObject({ status: 'invalid', reason: 'structure' })
    expect(body.slice(verdict.span.start, verdict.span.end)).toBe(wrong)
  })

  test('case, inner spaces and every field count', () => {
    expect(pix.check(code.replace('Padaria', 'padaria'))).toMatchObject({ reason: 'check-digit' })
    expect(pix.isValid(code.replace('Sao ', 'Sao'))).toBe(false)
    expect(pix.check(code.slice(0, -10))).toMatchObject({ reason: 'cut-short' })
    expect(pix.complete('0002015802BR')).toMatchObject({ reason: 'structure' })
  })
})

test.each([
  ['146.333.989-54', { status: 'valid', value: '14633398954', notes: [{ kind: 'cpf' }] }],
  ['12.abc.345/01de-35', { status: 'valid', value: '12ABC34501DE35' }],
  ['(11) 97777-6666', { status: 'valid', value: '+5511977776666' }],
  ['11977776666', { status: 'valid', value: '+5511977776666' }],
  ['55 11 97777 6666', { status: 'valid', value: '+5511977776666' }],
  [' Loja@Example.com\u200b', { status: 'valid', value: 'loja@example.com' }],
  ['123E4567E12B12D1A456426655440000', { value: '123e4567-e12b-12d1-a456-426655440000' }],
  ['11900000083', { status: 'unverified', reason: 'cpf-or-phone' }],
  ['119.000.000-83', { status: 'valid', value: '11900000083' }],
  ['11 90000-0083', { status: 'valid', value: '+5511900000083' }],
  ['119.777.766-66', { reason: 'check-digit' }],
  ['+55 20 97777-6666', { reason: 'unknown-area' }],
  ['+55 11 3777-6666', { reason: 'not-a-key' }],
  ['loja@example', { reason: 'not-a-key' }],
  ['joão@example.com', { reason: 'character', character: 'ã' }],
  [`${'a'.repeat(66)}@example.com`, { reason: 'too-long', limit: 77 }]
])('pix-key %s', (text, verdict) => {
  expect(pixKey.check(text)).toMatchObject(verdict)
})
