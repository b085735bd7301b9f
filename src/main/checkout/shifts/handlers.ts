import type { shiftCalls } from '../../../shared/checkout/calls/sales.ts'
import type { Shift } from '../../../shared/checkout/shift.ts'
import { deedOf, said } from '../../../shared/deed.ts'
import { formatMoney, type Money } from '../../../shared/money.ts'
import type { Counter, Handlers } from '../../counter.ts'
import { deviceOf, mustPrint, openDrawerOnceSaved } from '../../devices/printing.ts'
import { found, refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { audit } from '../../staff/audit.ts'
import { operatorAt } from '../../staff/authorise.ts'
import { once } from '../../store/once.ts'
import { acceptClock, clockDoubt, requireSoundClock } from '../clock.ts'
import { concede } from '../exceptions/concede.ts'
import { cashSlip, moveCash } from './cash-moves.ts'
import { beginCount, closeShift } from './count.ts'
import { countTypo, insertShift, openShift, recentShifts, shiftById } from './shifts.ts'

function shiftOnce({ store }: Counter, key: string, work: () => string): Shift {
  return found(shiftById(store, once(store, key, work)))
}

/** What left the drawer between the last count and this float is recorded, though it may well have gone to the bank. */
function open(counter: Counter, float: Money): string {
  const { store } = counter
  const { country } = settingsOf(store)
  requireSoundClock(store)
  if (openShift(store)) throw refused('shiftIsOpen')
  const [last] = recentShifts(store)
  const counted = last?.country === country ? (last.counted ?? float) : float
  const id = insertShift(store, operatorAt(counter).id, float)
  audit(counter, 'shiftOpened', formatMoney(float, country))
  const deed = deedOf('', [
    said('shift.drawer'),
    formatMoney(counted, country),
    formatMoney(float, country)
  ])
  if (counted !== float) concede(counter, { kind: 'floatDiffered', amount: counted - float, deed })
  openDrawerOnceSaved(counter)
  return id
}

export const shiftHandlers: Handlers<typeof shiftCalls> = {
  'shifts.recent': ({ store }) => recentShifts(store),

  'shifts.open': (counter, { key, float }) => shiftOnce(counter, key, () => open(counter, float)),

  'shifts.moveCash': (counter, input) => {
    const id = once(counter.store, input.key, () => moveCash(counter, input))
    return {
      printout: cashSlip(counter, id),
      isSent: counter.devices.ofKind('printer') !== undefined
    }
  },

  'shifts.noSale': (counter, { key }) => {
    once(counter.store, key, () => {
      concede(counter, { kind: 'noSale', deed: deedOf('') })
      openDrawerOnceSaved(counter)
      return key
    })
    return true
  },

  'shifts.beginCount': beginCount,

  'shifts.close': (counter, input) =>
    shiftOnce(counter, input.key, () => closeShift(counter, input)),

  'station.clockDoubt': ({ store }) => clockDoubt(store),

  'station.acceptClock': (counter) => {
    acceptClock(counter)
    return true
  },

  'devices.testDrawer': (counter, { id }) => {
    const printer = deviceOf(counter, id, 'printer')
    concede(counter, { kind: 'drawerOpened', deed: deedOf(''), needsManager: true })
    return mustPrint(counter, printer, printer.openDrawer())
  },

  'shifts.countTypo': ({ store }) => countTypo(store)
}
