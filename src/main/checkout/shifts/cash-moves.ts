import { uuidv7 } from 'uuidv7'
import { cashSlipOf, type CashMove } from '../../../shared/checkout/printouts.ts'
import type { ParsedInputOf } from '../../../shared/contract/calls.ts'
import { deedOf } from '../../../shared/deed.ts'
import { formatMoney } from '../../../shared/money.ts'
import type { Printout } from '../../../shared/printout.ts'
import { voiceAt, type Counter } from '../../counter.ts'
import { openDrawerOnceSaved, printOnceSaved } from '../../devices/printing.ts'
import { refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { audit } from '../../staff/audit.ts'
import { approved, operatorAt } from '../../staff/authorise.ts'
import { requireSoundClock } from '../clock.ts'
import { shiftReport } from '../reports/report.ts'
import { requireShift } from './shifts.ts'

export function cashSlip(counter: Counter, id: string): Printout {
  const move = counter.store.one<CashMove>(
    `SELECT amount, reason, created_at AS at, (SELECT name FROM staff WHERE id = staff_id) AS by,
       (SELECT name FROM staff WHERE id = approver_id) AS approvedBy FROM cash_moves WHERE id = ?`,
    id
  )
  return cashSlipOf(voiceAt(counter), settingsOf(counter.store), move)
}

export function moveCash(
  counter: Counter,
  { direction, amount, reason }: ParsedInputOf<'shifts.moveCash'>
): string {
  const { store } = counter
  const [shift, id] = [requireShift(store), uuidv7()]
  requireSoundClock(store)
  const deed = deedOf(`${formatMoney(amount, shift.country)}, ${reason}`)
  if (direction === 'in') audit(counter, 'cash-in', deed)
  else {
    // The manager comes first: the other refusal would tell a clerk what the drawer should hold.
    approved(counter, 'cash-out', deed)
    if (amount > shiftReport(store, shift).drawer.expected)
      throw refused('moreThanDrawer').at('amount')
  }
  store.insert('cash_moves', {
    id,
    shift_id: shift.id,
    amount: direction === 'in' ? amount : -amount,
    reason,
    staff_id: operatorAt(counter).id,
    approver_id: counter.approval?.by.id ?? null,
    ...store.stamp()
  })
  openDrawerOnceSaved(counter)
  printOnceSaved(counter, cashSlip(counter, id))
  return id
}
