import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  brBank,
  cpf,
  ean13,
  gtin,
  identify,
  neighbours,
  nhi,
  schemes
} from '../../src/core/index.ts'
import { makeSlip, SLIPS } from '../../src/core/slips/slips.ts'

test.each([cpf, gtin, nhi, brBank, schemes.cns])(
  'whatever the slip, the $id is found again',
  (scheme) => {
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...SLIPS), fc.nat(), (seed, slip, n) => {
        const number = scheme.generate({ seed })
        const edits = makeSlip(slip, scheme.format(number), scheme.characters)
        const text = edits[n % edits.length]?.text
        fc.pre(text !== undefined && scheme.check(text).value !== number)
        expect(neighbours(scheme, text!).map(({ value }) => value)).toContain(number)
      }),
      { numRuns: 40 }
    )
  }
)

test('neighbours are valid, distinct, likeliest first, and add up to one', () => {
  const found = neighbours(ean13, '7891234567985')
  const likelihoods = found.map(({ likelihood }) => likelihood)
  expect(found.every(({ value }) => ean13.isValid(value))).toBe(true)
  expect(new Set(found.map(({ value }) => value)).size).toBe(found.length)
  expect(likelihoods).toEqual(likelihoods.toSorted((a, b) => b - a))
  expect(likelihoods.reduce((a, b) => a + b)).toBeCloseTo(1)
  expect(found).toContainEqual(
    expect.objectContaining({ value: '7891234567895', slip: 'swap', at: 10 })
  )
})

test('a neighbouring key outranks a far one', () => {
  const rank = (text: string) =>
    neighbours(ean13, text).findIndex(({ value }) => value === '7891234567895')
  expect(rank('7891234567896')).toBeLessThan(rank('7891234567890'))
})

test('a letter O is traced to the zero that was meant', () => {
  expect(neighbours(cpf, '1O000000019')[0]).toMatchObject({ value: '10000000019', at: 1 })
})

test('a valid number’s neighbours are its blind spots', () => {
  const values = neighbours(ean13, '7891234500168').map(({ value }) => value)
  expect(values).toContain('7891234500618')
  expect(values).not.toContain('7891234500168')
})

test.each([
  ['146.333.989-54', 'cpf', 'valid'],
  ['146.333.989-55', 'cpf', 'invalid'],
  ['1463339895', 'cpf', 'invalid'],
  ['12.ABC.345/01DE-35', 'cnpj', 'valid'],
  ['7891234567895', 'ean13', 'valid'],
  ['4111 1111 1111 1111', 'card', 'valid'],
  ['4111 1111 1111 1112', 'card', 'invalid'],
  ['001 1584-9 00210169-6', 'br-bank', 'valid'],
  ['077 0001 1234567-8', 'br-bank', 'unverified'],
  ['01-0242-0100194-00', 'nz-bank', 'valid'],
  ['ZZZ00AX', 'nhi', 'invalid'],
  ['99-0242-0100194-00', 'nz-bank', 'invalid'],
  ['GB82 WEST 1234 569B 7654 32', 'iban', 'invalid'],
  ['3171011708850001', 'nik', 'valid'],
  ['01.312.166.0-091.000', 'npwp', 'valid'],
  ['01.312.166.1-091.000', 'npwp', 'invalid'],
  ['loja@example.com', 'pix-key', 'valid'],
  // These also pass as a mobile, an NPWP and a NIK.
  ['11977776666', 'cpf', 'invalid'],
  ['700000003000005', 'cns', 'invalid'],
  ['5111111111111112', 'card', 'invalid'],
  ['hello', undefined, undefined]
])('%s is identified as %s, %s', (text, scheme, status) => {
  const [first] = identify(text)
  expect([first?.scheme, first?.status]).toEqual([scheme, status])
})

test('identify lists every scheme that a number is valid under', () => {
  const scheme = fc.constantFrom(...Object.values(schemes))
  fc.assert(
    fc.property(scheme, fc.integer(), ({ id, generate, format }, seed) => {
      const found = identify(format(generate({ seed })))
      expect(found).toContainEqual(expect.objectContaining({ scheme: id, status: 'valid' }))
    })
  )
})
