import { uuidv7 } from 'uuidv7'
import { reportPrintout } from '../../../shared/checkout/printouts.ts'
import type { Report, Shift } from '../../../shared/checkout/shift.ts'
import type { Period, shiftCalls } from '../../../shared/contract/sales.ts'
import { formatDate, formatInstant } from '../../../shared/dates.ts'
import { formatMoney } from '../../../shared/money.ts'
import { voiceAt, type Counter, type Handlers } from '../../counter.ts'
import { openDrawerOnceSaved, printOnRequest } from '../../devices/printing.ts'
import { found, refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { audit } from '../../staff/audit.ts'
import { operatorAt, requireManager } from '../../staff/authorise.ts'
import { once } from '../../store/once.ts'
import { openBasket } from '../basket/baskets.ts'
import { dayReport, shiftReport } from './report.ts'
import {
  countTypo,
  insertShift,
  openShift,
  recentShifts,
  requireShift,
  shiftById
} from './shifts.ts'

function reportFor({ store, operator }: Counter, period: Period): Report {
  if ('day' in period) return dayReport(store, period.day, settingsOf(store).country)
  const { drawer, ...report } = shiftReport(store, found(shiftById(store, period.shiftId)))
  return drawer.counted !== null || operator?.role === 'manager' ? { ...report, drawer } : report
}

function shiftOnce({ store }: Counter, key: string, work: () => string): Shift {
  return found(shiftById(store, once(store, key, work)))
}

export const shiftHandlers: Handlers<typeof shiftCalls> = {
  'shifts.recent': ({ store }) => recentShifts(store),

  'shifts.open': (counter, { key, float }) =>
    shiftOnce(counter, key, () => {
      const { store } = counter
      if (openShift(store)) throw refused('shiftIsOpen')
      audit(counter, 'shiftOpened', formatMoney(float, settingsOf(store).country))
      openDrawerOnceSaved(counter)
      return insertShift(store, operatorAt(counter).id, float)
    }),

  'shifts.moveCash': (counter, { key, direction, amount, reason }) =>
    shiftOnce(counter, key, () => {
      const { store } = counter
      const shift = requireShift(store)
      const detail = `${formatMoney(amount, shift.country)}, ${reason}`
      if (direction === 'out') {
        // The manager comes first: the other refusal would tell a clerk what the drawer should hold.
        requireManager(counter, detail)
        if (amount > shiftReport(store, shift).drawer.expected)
          throw refused('moreThanDrawer').at('amount')
      }
      const move = { shift_id: shift.id, amount: direction === 'in' ? amount : -amount, reason }
      store.insert('cash_moves', {
        id: uuidv7(),
        ...move,
        staff_id: operatorAt(counter).id,
        ...store.stamp()
      })
      audit(counter, `cash-${direction}`, detail)
      openDrawerOnceSaved(counter)
      return shift.id
    }),

  'shifts.close': (counter, { key, counted }) =>
    shiftOnce(counter, key, () => {
      const { store } = counter
      const shift = requireShift(store)
      if (openBasket(store).lines.length > 0) throw refused('basketOpen')
      store.update('shifts', shift.id, {
        counted,
        closed_by: operatorAt(counter).id,
        closed_at: new Date().toISOString()
      })
      audit(
        counter,
        'shiftClosed',
        formatMoney(counted - shiftReport(store, shift).drawer.expected, shift.country)
      )
      return shift.id
    }),

  'shifts.countTypo': ({ store }) => countTypo(store),

  'reports.get': (counter, { period }) => reportFor(counter, period),

  'reports.print': (counter, { period }) => {
    const voice = voiceAt(counter)
    const title =
      'day' in period
        ? formatDate(period.day)
        : voice.t('shift.of', {
            time: formatInstant(found(shiftById(counter.store, period.shiftId)).openedAt)
          })
    return printOnRequest(
      counter,
      reportPrintout(voice, settingsOf(counter.store), title, reportFor(counter, period))
    )
  }
}
