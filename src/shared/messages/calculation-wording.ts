/** A worked calculation as a table, for the Tools screen and the command line alike. */
import type { WeekdayWorking, Working } from '../../core/index.ts'
import { formatDate, spellDate } from '../dates.ts'
import type { Voice } from './translate.ts'

export interface WorkedTable {
  readonly title: string
  /** A row for each kind of figure, and a column for each character. */
  readonly rows: readonly { readonly heading: string; readonly cells: readonly string[] }[]
  readonly conclusion: string
}

function rowsOf({ t }: Voice, working: Working): WorkedTable['rows'] {
  const row = (heading: string, cells: (string | number)[]): WorkedTable['rows'][number] => ({
    heading,
    cells: cells.map(String)
  })
  const characters = working.steps.map(({ character }) => character)
  const values = working.steps.map(({ value }) => value)
  const opening = [
    row(t('calculation.character'), characters),
    ...(values.join() === characters.join() ? [] : [row(t('calculation.value'), values)])
  ]
  if (!('sum' in working)) {
    const radix = working.method === 'crc16' ? 16 : 10
    const states = working.steps.map(({ running }) => running.toString(radix).toUpperCase())
    return [...opening, row(t(`calculation.running-${working.method}`), states)]
  }
  const figures = [
    'weight',
    'product',
    ...(working.method === 'folded' ? ['term' as const] : [])
  ] as const
  return [
    ...opening,
    ...figures.map((figure) =>
      row(
        t(`calculation.${figure}`),
        working.steps.map((step) => step[figure])
      )
    )
  ]
}

function conclusionOf({ t }: Voice, working: Working): string {
  const { expected, found, holds } = working
  const outcome =
    expected === undefined
      ? t('calculation.none')
      : t(holds ? 'calculation.agrees' : 'calculation.differs', { expected, found })
  if (!('sum' in working)) return outcome
  const { sum, modulus, remainder } = working
  return `${t('calculation.sum', { sum, modulus, remainder })} ${outcome}`
}

export function workedTables(voice: Voice, workings: readonly Working[]): WorkedTable[] {
  return workings.map((working, i) => ({
    title: working.advisory
      ? voice.t('calculation.advisory')
      : voice.t('calculation.check', {
          number: i + 1,
          method: voice.t(`calculation.${working.method}`)
        }),
    rows: rowsOf(voice, working),
    conclusion: conclusionOf(voice, working)
  }))
}

export interface WorkedWeekday {
  readonly answer: string
  readonly opening: string
  readonly headings: readonly [step: string, count: string, shift: string]
  readonly steps: readonly (readonly [step: string, count: string, shift: string])[]
  readonly conclusion: string
}

export function workedWeekday({ t, language }: Voice, working: WeekdayWorking): WorkedWeekday {
  const { date, from, steps, shift } = working
  return {
    answer: spellDate(date, language),
    opening: t('calculation.from', { date: spellDate(from.date, language) }),
    headings: [t('calculation.step'), t('calculation.count'), t('calculation.shift')],
    steps: steps.map(({ step, count, shift }) => [
      t(`calculation.${step}`),
      String(count),
      String(shift)
    ]),
    conclusion: t('calculation.moves', {
      sum: steps.map((step) => step.shift).join(' + '),
      shift,
      date: formatDate(date)
    })
  }
}
