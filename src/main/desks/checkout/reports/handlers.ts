import type { Period, reportCalls } from '../../../../shared/checkout/calls/sales.ts'
import { reportPrintout } from '../../../../shared/checkout/report-figures.ts'
import type { Report } from '../../../../shared/checkout/shift.ts'
import { daysText } from '../../../../shared/checkout/wording.ts'
import { formatInstant } from '../../../../shared/dates.ts'
import type { OnProgress, WithProgress } from '../../../base/progress.ts'
import { found, refused } from '../../../base/refused.ts'
import { voiceAt, type Context, type Handlers } from '../../../office/context.ts'
import { printOnRequest } from '../../../office/printing.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import { isManagerAt } from '../../../office/staff/authorise.ts'
import type { Store } from '../../../store/store.ts'
import { openShift, shiftById } from '../shifts/shifts.ts'
import { exceptionEntries, exceptionsReport } from './exceptions.ts'
import { reportOver, shiftReport } from './report.ts'
import { scopeOf } from './scope.ts'

/** Even the net takings give the cash away, to a clerk who has the terminal's total. */
function isUncounted(store: Store, period: Period): boolean {
  const id = openShift(store)?.id
  if (!id || 'shiftId' in period) return 'shiftId' in period && period.shiftId === id
  const { where, values } = scopeOf(store, period)
  return (
    store.get(`SELECT 1 FROM sales WHERE ${where} AND shift_id = ?`, ...values, id) !== undefined
  )
}

async function reportFor(
  context: Context,
  period: Period,
  onProgress: OnProgress
): Promise<Report | null> {
  const { store } = context
  if (!isManagerAt(context) && isUncounted(store, period)) return null
  if ('day' in period) return reportOver(store, scopeOf(store, period), onProgress)
  return shiftReport(store, found(shiftById(store, period.shiftId)), onProgress)
}

export function reportHandlers(withProgress: WithProgress): Handlers<typeof reportCalls> {
  const reportOn = (context: Context, period: Period): Promise<Report | null> =>
    withProgress((onProgress) => reportFor(context, period, onProgress))
  return {
    'reports.get': (context, { period }) => reportOn(context, period),

    'reports.print': async (context, { period }) => {
      const { store } = context
      const [voice, report] = [voiceAt(context), await reportOn(context, period)]
      if (!report) throw refused('countFirst')
      const title =
        'day' in period
          ? daysText(period)
          : voice.t('shift.of', {
              time: formatInstant(found(shiftById(store, period.shiftId)).openedAt)
            })
      return printOnRequest(context, reportPrintout(voice, settingsOf(store), title, report))
    },

    'reports.exceptions': ({ store }, { period }) =>
      withProgress((onProgress) => exceptionsReport(store, scopeOf(store, period), onProgress)),

    'reports.exceptionEntries': ({ store }, wanted) => exceptionEntries(store, wanted)
  }
}
