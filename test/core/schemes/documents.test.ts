import { describe, expect, test } from 'vitest'
import { cnpj, cpf, ird, nhi, nhi2020, titulo } from '../../../src/core/index.ts'

describe('cpf', () => {
  test('gives its canonical form and fiscal region', () => {
    expect(cpf.check('146.333.989-54')).toEqual({
      scheme: 'cpf',
      status: 'valid',
      value: '14633398954',
      notes: [{ note: 'fiscal-region', states: ['PR', 'SC'] }]
    })
  })

  test('has the sums of the worked example', () => {
    expect(cpf.explain('146.333.989-54').workings).toMatchObject([
      { sum: 280, remainder: 5, expected: '5' },
      { sum: 279, remainder: 4, expected: '4' }
    ])
  })

  test.each([
    ['146.333.989-45', { reason: 'check-digit', span: { start: 0, end: 14 } }],
    ['222.222.222-22', { reason: 'placeholder' }],
    ['146.333.989-5', { reason: 'too-short', count: 10, limit: 11 }],
    ['146.333.989-544', { reason: 'too-long', count: 12, span: { start: 14, end: 15 } }],
    ['28O.012.389-38', { reason: 'character', character: 'O', span: { start: 2, end: 3 } }],
    ['146😀', { reason: 'character', character: '😀', span: { start: 3, end: 5 } }],
    [' . ', { reason: 'empty' }]
  ])('refuses %s', (text, fault) => {
    expect(cpf.check(text)).toMatchObject({ status: 'invalid', ...fault })
  })

  test('reads what pasting brings', () => {
    expect(cpf.isValid('\ufeff１４６\u00a0333\u200b989\u201354\n')).toBe(true)
  })

  test('is wrong already once its first check digit is', () => {
    expect(cpf.checkTyping('146.333.989-5').status).toBe('incomplete')
    expect(cpf.checkTyping('146.333.989-4').status).toBe('invalid')
  })
})

describe('cnpj', () => {
  test.each(['18.781.203/0001-28', '12.abc.345/01de-35', '00.000.000/0001-91'])(
    'takes %s',
    (text) => {
      expect(cnpj.isValid(text)).toBe(true)
    }
  )

  test.each([
    ['12.345.678/9012-34', 'check-digit'],
    ['00.000.000/0000-00', 'placeholder'],
    ['12.ABC.345/01DE-3S', 'digit-expected']
  ])('refuses %s', (text, reason) => {
    expect(cnpj.check(text)).toMatchObject({ status: 'invalid', reason })
  })

  test('reports the old eighth digit and never enforces it', () => {
    expect(cnpj.check('18781203000128')).toMatchObject({ notes: [{ agrees: true }] })
    expect(cnpj.complete('187812040001')).toMatchObject({
      status: 'valid',
      notes: [{ agrees: false }]
    })
    expect(cnpj.explain('18781203000128').workings[2]).toMatchObject({
      advisory: true,
      expected: '3'
    })
  })
})

describe('titulo', () => {
  test('is padded, and shown back so', () => {
    expect(titulo.check('43568709/06')).toMatchObject({
      value: '004356870906',
      notes: [{ state: 'SC' }]
    })
    expect(titulo.isValid('0004356870906')).toBe(true)
  })

  test('has 1 for a remainder of 0 in São Paulo and Minas Gerais only', () => {
    // 1×2 + 1×9 = 11
    expect(titulo.complete('1000000101')).toMatchObject({ value: '100000010116' })
    expect(titulo.complete('1000000103')).toMatchObject({ value: '100000010302' })
  })

  test('blames the state where it stands in the text', () => {
    expect(titulo.check('435687 29 06')).toMatchObject({
      reason: 'unknown-state',
      span: { start: 7, end: 9 }
    })
    expect(titulo.check('1004356870906')).toMatchObject({ reason: 'too-long' })
  })
})

describe('nhi', () => {
  test.each(['ZZZ0016', 'zzz0024', 'ZZZ00AC'])('takes %s as a test number', (text) => {
    expect(nhi.check(text)).toMatchObject({ status: 'valid', notes: [{ note: 'test-number' }] })
  })

  test.each([
    ['ZZZ0044', 'no-check-digit'],
    ['ZZZ00AX', 'withdrawn-rule'],
    ['ZZZ00AD', 'check-digit'],
    ['ZZZO016', 'character'],
    ['ZZ00016', 'letter-expected'],
    ['ZZZ001A', 'digit-expected']
  ])('refuses %s', (text, reason) => {
    expect(nhi.check(text)).toMatchObject({ status: 'invalid', reason })
  })

  test('gives Y for a remainder of 0', () => {
    // 7 + 6 + 5 + 0 + 3 + 2 = 23
    expect(nhi.complete('AAA01A')).toMatchObject({ value: 'AAA01AY', notes: [] })
  })

  test('of 2020 differs in the check letter only', () => {
    expect(['ZZZ00AX', 'ZZZ0016', 'ZZZ00AC'].map(nhi2020.isValid)).toEqual([true, true, false])
  })
})

test.each([
  ['49-091-850', 'valid'],
  ['35901981', 'valid'],
  // These two need the second set of weights.
  ['49098576', 'valid'],
  ['136-410-132', 'valid'],
  ['049091850', 'valid'],
  ['136410133', 'invalid'],
  ['9125568', 'invalid'],
  ['00000000', 'invalid']
])('the GST number %s is %s', (text, status) => {
  expect(ird.check(text).status).toBe(status)
})
