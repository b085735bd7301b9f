import { expect, test } from 'vitest'
import { nik, npwp } from '../../../src/core/index.ts'

test.each([
  ['3171011708850001', { status: 'valid', notes: [{ note: 'shape-only' }] }],
  ['3171 0157 0885 0001', { status: 'valid' }],
  ['3171016902000001', { status: 'valid' }],
  ['3171016902010001', { reason: 'no-such-date', span: { start: 6, end: 12 } }],
  ['3171013508850001', { reason: 'no-such-date' }],
  ['3171011713850001', { reason: 'no-such-date' }],
  ['3171011708850000', { reason: 'structure' }],
  ['9971011708850001', { reason: 'unknown-province' }],
  ['0000000000000000', { reason: 'placeholder' }],
  ['1111111111111111', { reason: 'placeholder' }]
])('nik %s', (text, verdict) => {
  expect(nik.check(text)).toMatchObject(verdict)
})

test.each([
  ['01.312.166.0-091.000', { status: 'valid', value: '013121660091000' }],
  ['01.312.166.1-091.000', { reason: 'check-digit' }],
  ['0013121660091000', { status: 'valid' }],
  ['0013121661091000', { reason: 'check-digit' }],
  ['3171011708850001', { status: 'valid' }],
  ['1000000000123456', { status: 'unverified', reason: 'unknown-form' }],
  ['00.000.000.0-000.000', { reason: 'placeholder' }]
])('npwp %s', (text, verdict) => {
  expect(npwp.check(text)).toMatchObject(verdict)
  expect(npwp.isValid(text)).toBe(npwp.check(text).status === 'valid')
})
