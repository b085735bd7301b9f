/** A report's figures, for the screen and for paper alike. */
import { wordsText } from '../deed.ts'
import { silenceText } from '../lanes/wording.ts'
import type { Voice } from '../messages/translate.ts'
import { formatMoney, type Money } from '../money.ts'
import type { Settings } from '../office/settings.ts'
import { letterhead, pair, RULE, text, type Printout } from '../printout.ts'
import type { ExceptionKind } from './exceptions.ts'
import { notFiscalBlocks } from './printouts.ts'
import type { Drawer, Report } from './shift.ts'
import { tenderName } from './wording.ts'

export type Figures = readonly (readonly [label: string, amount: Money])[]

export function takingsFigures({ t }: Voice, report: Report): Figures {
  const names = ['sold', 'returned', 'net', 'discounts', 'tax', 'rounding'] as const
  return names.map((name) => [t(`shift.${name}`), report[name]])
}

export function tenderFigures(voice: Voice, { byTender }: Report): Figures {
  return byTender.flatMap(({ kind, amount, counted = amount }): Figures => {
    const name = wordsText(voice, tenderName(kind))
    if (counted === amount) return [[name, amount]]
    return [
      [name, amount],
      [voice.t('shift.differenceIn', { name }), counted - amount]
    ]
  })
}

/** Each is kept as a loss, so a surplus is below nought. Its name already says which way it goes. */
export function amountShown(kind: ExceptionKind, amount: Money): Money {
  return kind === 'countOver' ? -amount : amount
}

export function exceptionFigures({ t }: Voice, { exceptions }: Report): Figures {
  return exceptions
    .filter(({ amount }) => amount !== 0)
    .map(({ kind, count, amount }) => [
      `${t(`exception.${kind}`)} (${count})`,
      amountShown(kind, amount)
    ])
}

export function drawerFigures({ t }: Voice, drawer: Drawer): Figures {
  const names = ['float', 'takings', 'paidIn', 'paidOut', 'expected'] as const
  const figures = names.map((name) => [t(`shift.${name}`), drawer[name]] as const)
  if (drawer.counted === null) return figures
  return [
    ...figures,
    [t('shift.counted'), drawer.counted],
    [t('shift.difference'), drawer.counted - drawer.expected]
  ]
}

export function reportPrintout(
  voice: Voice,
  settings: Settings,
  title: string,
  report: Report
): Printout {
  const groups = [
    takingsFigures(voice, report),
    tenderFigures(voice, report),
    ...(report.drawer ? [drawerFigures(voice, report.drawer)] : []),
    exceptionFigures(voice, report)
  ].filter((figures) => figures.length > 0)
  return [
    ...letterhead(settings),
    text(title, 'heading'),
    ...notFiscalBlocks(settings),
    ...(report.behind ?? []).map((lane) => text(silenceText(voice, lane))),
    pair(voice.t('checkout.sales'), String(report.sales)),
    pair(voice.t('shift.typos'), String(report.typos)),
    ...groups.flatMap((figures) => [
      RULE,
      ...figures.map(([label, amount]) => pair(label, formatMoney(amount, report.country)))
    ])
  ]
}
