import { uuidv7 } from 'uuidv7'
import { LIMITS } from '../../shared/limits.ts'
import type { AuditAction, AuditEntry } from '../../shared/staff.ts'
import type { Counter } from '../counter.ts'
import type { Store } from '../store/store.ts'

/** The command line has a store, and nobody signed in. */
export type Actor = Pick<Counter, 'store' | 'operator' | 'approver'>

export function audit(
  { store, operator, approver }: Actor,
  action: AuditAction,
  detail = ''
): void {
  store.insert('audit', {
    id: uuidv7(),
    action,
    detail,
    staff_id: operator?.id ?? null,
    approver_id: approver?.id ?? null,
    ...store.stamp()
  })
}

const AUDIT_ENTRIES = `
  SELECT audit.id, row, audit.created_at AS at, action, detail, staff.name AS by, approver.name AS approvedBy
  FROM audit
  LEFT JOIN staff ON staff.id = staff_id
  LEFT JOIN staff AS approver ON approver.id = approver_id`

export function auditEntries(store: Store, before = Number.MAX_SAFE_INTEGER): AuditEntry[] {
  return store.all(
    `${AUDIT_ENTRIES} WHERE row < ? ORDER BY row DESC LIMIT ?`,
    before,
    LIMITS.results
  )
}
