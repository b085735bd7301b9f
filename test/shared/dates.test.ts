import { afterEach, expect, test, vi } from 'vitest'
import { birthDateProblem, parseDate, today, yearsBetween } from '../../src/shared/dates.ts'

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['31/12/1980', '1980-12-31'],
  ['3.4.2001', '2001-04-03'],
  ['03042001', '2001-04-03'],
  ['2001-04-03', '2001-04-03'],
  ['29/02/2000', '2000-02-29'],
  ['29/02/1900', undefined],
  ['12/31/1980', undefined],
  ['03/04/01', undefined]
])('%s', (text, date) => {
  expect(parseDate(text)).toBe(date)
})

test.each([
  ['America/Sao_Paulo', '2026-03-10T22:30:00-03:00'],
  ['Pacific/Auckland', '2026-03-10T08:00:00+13:00']
])('a baby born today in %s is not from the future', (zone, now) => {
  vi.stubEnv('TZ', zone)
  const day = today(new Date(now))
  expect(day).toBe('2026-03-10')
  expect(birthDateProblem('2026-03-10', day)).toBeUndefined()
  expect(birthDateProblem('2026-03-11', day)).toBe('futureDate')
})

test('age turns on the birthday', () => {
  expect(['2020-05-08', '2020-05-09'].map((day) => yearsBetween('2000-05-09', day))).toEqual([
    19, 20
  ])
  expect(birthDateProblem('1880-01-01', '2026-01-01')).toBe('ancientDate')
})
