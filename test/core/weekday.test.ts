import { expect, test } from 'vitest'
import { weekday, WEEKDAYS } from '../../src/core/weekday.ts'

const DAY_MS = 86_400_000

test('the worked example', () => {
  const working = weekday('2026-09-07')!
  expect(working.steps.map(({ shift }) => shift)).toEqual([2, 1, 2, 2, 5, 0])
  expect(working).toMatchObject({ shift: 5, weekday: 'Monday' })
})

test('it agrees with the calendar for every day from 1600 to 2400, from any start', () => {
  const starts = [undefined, '2000-02-29', '1900-01-31', '2400-12-31']
  const wrong: string[] = []
  let days = 0
  for (let time = Date.UTC(1600, 0); time < Date.UTC(2401, 0); time += DAY_MS) {
    const day = new Date(time)
    const date = day.toISOString().slice(0, 10)
    if (weekday(date, starts[days++ % 4])?.weekday !== WEEKDAYS[day.getUTCDay()]) wrong.push(date)
  }
  expect([days, wrong]).toEqual([292_560, []])
})

test.each(['1900-02-29', '2026-13-01', '2026-04-31', '2026-1-1', ''])('%j is no date', (date) => {
  expect(weekday(date)).toBeUndefined()
})
