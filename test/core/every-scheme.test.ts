import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { MAX_TEXT_LENGTH, schemes, type Scheme } from '../../src/core/index.ts'
import { makeSlip, SLIPS } from '../../src/core/slips/slips.ts'

describe.each(Object.values(schemes) as Scheme[])('$id', (scheme) => {
  const number = fc
    .record({ seed: fc.integer(), variant: fc.constantFrom(...scheme.variants) })
    .map(scheme.generate)
  const written = fc
    .tuple(number, fc.boolean())
    .map(([each, is]) => (is ? scheme.format(each) : each))
  const slipped = fc.tuple(written, fc.constantFrom(...SLIPS), fc.nat()).map(([text, slip, n]) => {
    const edits = makeSlip(slip, text, '0123456789AXz')
    return edits[n % edits.length]?.text ?? text
  })
  const junk = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({
      unit: fc.constantFrom(...'0011289 .-/XPa\u00a0\u200b１'),
      maxLength: 50,
      size: 'max'
    }),
    fc.tuple(fc.constantFrom(...'01789'), fc.nat(20)).map(([digit, count]) => digit.repeat(count))
  )
  const anything = fc.oneof(written, slipped, junk)
  const holds = <T>(inputs: fc.Arbitrary<T>, check: (input: T) => void, numRuns = 200) =>
    fc.assert(fc.property(inputs, check), { numRuns })

  test('a generated number is valid, and formatting it changes nothing but its look', () => {
    holds(number, (value) => {
      const formatted = scheme.format(value)
      expect(scheme.check(formatted)).toMatchObject({ status: 'valid', value })
      expect(scheme.format(formatted)).toBe(formatted)
      expect(scheme.isValid(` ${value}\u200b\n`)).toBe(true)
    })
  })

  test('the same seed gives the same number, and another seed another', () => {
    expect(scheme.generate({ seed: 1 })).toBe(scheme.generate({ seed: 1 }))
    expect(scheme.generate({ seed: 1 })).not.toBe(scheme.generate({ seed: 2 }))
  })

  test('isValid, check and explain agree', () => {
    holds(
      anything,
      (text) => {
        const { verdict, workings } = scheme.explain(text)
        expect(verdict).toEqual(scheme.check(text))
        expect(scheme.isValid(text)).toBe(verdict.status === 'valid')
        const failed = workings.some(({ holds, advisory }) => !holds && !advisory)
        if (verdict.status === 'valid') {
          const isSummed = !verdict.notes.some(({ note }) => note === 'shape-only')
          expect([workings.length > 0, failed]).toEqual([isSummed, false])
        } else if (verdict.reason === 'check-digit') expect(failed).toBe(true)
      },
      1000
    )
  })

  test('no beginning of a valid number is called wrong', () => {
    holds(written, (text) => {
      const verdicts = [...text].map((_, i) => scheme.checkTyping(text.slice(0, i)))
      expect(verdicts.filter(({ status }) => status === 'invalid')).toEqual([])
    })
  })

  test('junk never throws, and a fault lies within the text', () => {
    holds(
      anything,
      (text) => {
        expect(typeof scheme.format(text)).toBe('string')
        for (const verdict of [
          scheme.check(text),
          scheme.checkTyping(text),
          scheme.complete(text)
        ]) {
          if (verdict.status !== 'invalid') continue
          const { start, end } = verdict.span
          expect(0 <= start && start <= end && end <= text.length).toBe(true)
        }
      },
      500
    )
  })

  test('what is not text, or is past the limit, is refused', () => {
    const long = '0'.repeat(MAX_TEXT_LENGTH + 1)
    for (const judge of [scheme.check, scheme.checkTyping, scheme.complete]) {
      expect(judge(long)).toMatchObject({ status: 'invalid', reason: 'oversize' })
    }
    for (const odd of [undefined, null, 7, {}] as string[]) {
      expect([scheme.isValid(odd), scheme.check(odd).status]).toEqual([false, 'invalid'])
    }
  })
})
