import { Command, InvalidArgumentError } from 'commander'
import { weekday } from '../core/index.ts'
import { parseDate, type PlainDate } from '../shared/dates.ts'
import { workedWeekday } from '../shared/messages/calculation-wording.ts'
import {
  answerEach,
  printable,
  withOutputOptions,
  type Answer,
  type NumberOptions
} from './numbers.ts'
import { tableText } from './table.ts'

function parseFrom(text: string): PlainDate {
  const date = parseDate(text)
  if (!date) throw new InvalidArgumentError('A date is written 2026-09-07 or 07/09/2026.')
  return date
}

function answer(text: string, from: PlainDate | undefined): Answer {
  const working = weekday(parseDate(text) ?? '', from)
  if (!working) {
    return {
      isFine: false,
      json: { status: 'invalid', reason: 'not-a-date' },
      text: ({ t }) => `invalid  ${printable(text)}  ${t('refusal.notADate')}`
    }
  }
  return {
    isFine: true,
    json: { status: 'valid', ...working },
    text: (voice) => {
      const { answer, opening, headings, steps, conclusion } = workedWeekday(voice, working)
      return `${answer}\n\n${opening}\n${tableText([headings, ...steps])}\n${conclusion}`
    }
  }
}

export function weekdayCommand(): Command {
  const command = new Command('weekday')
    .description('work out the day of the week, step by step')
    .argument('[date...]', '2026-09-07 or, day first, 07/09/2026; without any, from standard input')
    .option('--from <date>', 'the date to count from (default: 2016-09-07)', parseFrom)
    .action((dates: string[], options: NumberOptions & { from?: PlainDate }) =>
      answerEach(dates, options, (text) => answer(text, options.from))
    )
  return withOutputOptions(command, '2026-09-07', '--from 2026-01-01 25/12/1999')
}
