import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  blindSpots,
  cnpj,
  cns,
  cpf,
  neighbours,
  nhi,
  schemes,
  type Scheme
} from '../../src/core/index.ts'
import { tellingPlaces } from '../../src/core/slips/blind-spots.ts'
import { makeSlip, SLIPS } from '../../src/core/slips/slips.ts'

test.each([
  [cpf, '146.333.989-54', []],
  [cpf, '240.217.327-05', [0]],
  [cns, '700 0000 0000 0005', expect.arrayContaining([4])],
  // A zero looks like a Q, which is worth 33 more.
  [cnpj, '18.781.203/0001-28', expect.arrayContaining([6, 8, 9, 10])],
  [nhi, 'ZZZ00AC', expect.arrayContaining([0, 1, 2, 5])],
  [cpf, '146.333.989-45', []]
])('case %#: the blind spots of a number', (scheme, text, places) => {
  expect(blindSpots(scheme, text)).toEqual(places)
})

test.each(Object.values(schemes) as Scheme[])(
  'a slip of the digits that leaves a $id valid shows at a blind spot',
  (scheme) => {
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const meant = scheme.generate({ seed })
        const passing = SLIPS.flatMap((slip) => makeSlip(slip, meant, '0123456789'))
          .filter(({ at, text }) => /\d/.test(meant[at]!) && scheme.isValid(text))
          .map(({ text }) => ({ text, value: scheme.check(text).value as string }))
          .filter(({ value }) => value !== meant && !meant.startsWith(value))
        for (const { text, value } of passing.filter((_, i) => i % 9 === 0)) {
          expect(
            blindSpots(scheme, text).some((at) => value[at] !== meant[at]),
            text
          ).toBe(true)
        }
      }),
      { numRuns: 6 }
    )
  }
)

test('no place is asked for that could be left out', () => {
  fc.assert(
    fc.property(fc.constantFrom(cpf, cns, schemes.ean13), fc.integer(), (scheme, seed) => {
      const value = scheme.generate({ seed })
      const rivals = neighbours(scheme, value).map((rival) => rival.value)
      const tells = (places: number[]) =>
        rivals.every((rival) => places.some((at) => rival[at] !== value[at]))
      const places = blindSpots(scheme, value)
      expect(tells(places)).toBe(true)
      expect(places.filter((at) => tells(places.filter((other) => other !== at)))).toEqual([])
    })
  )
})

test('the fewest places are found where taking the busiest first would not find them', () => {
  // Place 0 tells three rivals apart, and yet 1, 2 and 3 are needed anyway.
  const rivals = ['1100000', '1010000', '1001000', '0100100', '0010010', '0001001']
  expect(tellingPlaces('0000000', rivals)).toEqual([1, 2, 3])
})
