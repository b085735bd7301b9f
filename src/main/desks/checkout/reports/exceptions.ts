import {
  EXCEPTION_KINDS,
  type ExceptionEntry,
  type ExceptionsReport,
  type ExceptionTotal
} from '../../../../shared/checkout/exceptions.ts'
import type { ParsedInputOf } from '../../../../shared/contract/calls.ts'
import { LIMITS } from '../../../../shared/limits.ts'
import type { Money } from '../../../../shared/money.ts'
import { selectEntries } from '../../../office/staff/audit-log.ts'
import { allStaff } from '../../../office/staff/members.ts'
import type { Store } from '../../../store/store.ts'
import { scopeOf, type Scope } from './scope.ts'

export function exceptionTotals(store: Store, { where, values, country }: Scope): ExceptionTotal[] {
  return store
    .all<ExceptionTotal>(
      `SELECT kind, count(*) AS count, sum(amount) AS amount FROM exceptions
       WHERE ${where} AND country = ? GROUP BY kind`,
      ...values,
      country
    )
    .sort((a, b) => EXCEPTION_KINDS.indexOf(a.kind) - EXCEPTION_KINDS.indexOf(b.kind))
}

function ofCashier(scope: Scope, staffId: string): Scope {
  return { ...scope, where: `${scope.where} AND staff_id = ?`, values: [...scope.values, staffId] }
}

/** What each sold is given too, since ten voids mean more on a quiet till than on a busy one. */
export function exceptionsReport(store: Store, scope: Scope): ExceptionsReport {
  const { country } = scope
  const cashiers = allStaff(store).flatMap(({ id, name }) => {
    const own = ofCashier(scope, id)
    const totals = exceptionTotals(store, own)
    if (totals.length === 0) return []
    const { sold } = store.one<{ sold: Money }>(
      `SELECT coalesce(sum(total), 0) AS sold FROM sales WHERE ${own.where} AND country = ? AND original_id IS NULL`,
      ...own.values,
      country
    )
    return [{ id, name, sold, totals }]
  })
  return { country, cashiers }
}

export function exceptionEntries(
  store: Store,
  {
    period,
    staffId,
    kind,
    before = Number.MAX_SAFE_INTEGER
  }: ParsedInputOf<'reports.exceptionEntries'>
): ExceptionEntry[] {
  const { where, values, country } = ofCashier(scopeOf(store, period), staffId)
  const more =
    ', amount, basket_id AS saleId, (SELECT receipt_number FROM sales WHERE sales.id = basket_id) AS receiptNumber'
  const rest = `JOIN (SELECT * FROM exceptions WHERE ${where} AND country = ? AND kind = ?) AS exception
    ON exception.id = audit.id WHERE audit.row < ? ORDER BY audit.row DESC LIMIT ?`
  return selectEntries(store, { more, rest }, ...values, country, kind, before, LIMITS.results)
}
