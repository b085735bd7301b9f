import { uuidv7 } from 'uuidv7'
import { deedOf, deedText, type Deed } from '../../../shared/deed.ts'
import { voiceOf } from '../../../shared/messages/translate.ts'
import type { AuditAction } from '../../../shared/office/staff.ts'
import type { Context } from '../context.ts'

/** The command line has a store, and nobody signed in. */
export type Actor = Pick<Context, 'store' | 'operator' | 'approval'>

/** Returns the entry's id. */
export function audit(
  { store, operator, approval }: Actor,
  action: AuditAction,
  what: Deed | string = ''
): string {
  const id = uuidv7()
  store.insert('audit', {
    id,
    action,
    detail: deedText(voiceOf('en'), typeof what === 'string' ? deedOf(what) : what),
    deed: typeof what === 'string' ? null : JSON.stringify(what),
    staff_id: operator?.id ?? null,
    approver_id: approval?.by.id ?? null,
    ...store.stamp()
  })
  return id
}
