import type { DecimalProblem } from '../../../shared/decimal.ts'
import { parseMoney, parseRate, typedMoney, type Money, type Rate } from '../../../shared/money.ts'
import { station, t } from '../../station/station.svelte.ts'
import type { Remark } from './field.ts'

/** What a money box holds. Nothing, or a figure that it has refused, counts as zero. */
export function amountIn(text: string): Money {
  const parsed = parseMoney(text, station.settings.country)
  return 'units' in parsed ? parsed.units : 0
}

export function rateIn(text: string): Rate {
  const parsed = parseRate(text, station.settings.country)
  return 'units' in parsed ? parsed.units : 0
}

export function typed(amount: Money): string {
  return typedMoney(amount, station.settings.country)
}

export function figureRemark(problem: DecimalProblem, example: string): Remark {
  return { tone: 'bad', text: t(`common.${problem}`, { example }) }
}
