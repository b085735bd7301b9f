import { expect, test } from 'vitest'
import { probableKindOf } from '../../src/shared/clinic/id-kind.ts'

test.each([
  ['146.333.989-45', 'BR', 'cpf'],
  ['14633398945', 'BR', 'cpf'],
  ['146.333.989-4', 'NZ', 'cpf'],
  ['14633398954', 'NZ', 'cpf'],
  ['119.777.766-66', 'BR', 'cpf'],
  ['700000000000006', 'BR', 'cns'],
  ['0043 5687 0907', 'BR', 'titulo'],
  ['ZZZ0017', 'NZ', 'nhi'],
  ['9971011708850001', 'ID', 'nik'],
  ['P00000018', 'BR', 'record'],
  // Phones, a BPJS card, a barcode, and numbers that are simply not whole.
  ['11977776666', 'BR', undefined],
  ['5511977776666', 'BR', undefined],
  ['1137776666', 'BR', undefined],
  ['02155501034', 'NZ', undefined],
  ['02112345672', 'NZ', undefined],
  ['08123456735', 'ID', undefined],
  ['021.123.456-72', 'NZ', 'cpf'],
  ['081234560101', 'ID', undefined],
  ['0001234567890', 'ID', 'bpjs'],
  ['7891234567895', 'BR', undefined],
  ['300000000000000', 'BR', undefined],
  ['P1234567', 'BR', undefined]
] as const)('%s in %s is probably: %s', (text, country, kind) => {
  expect(probableKindOf(text, country)).toBe(kind)
})
