import type { Role } from '../../shared/contract/call.ts'
import { listOf, type Deed } from '../../shared/deed.ts'
import type { AuditAction, StaffMember } from '../../shared/office/staff.ts'
import type { Counter } from '../counter.ts'
import { refused, Refused } from '../refused.ts'
import { audit } from './audit.ts'

export function operatorAt({ operator }: Counter): StaffMember {
  if (!operator) throw refused('signInFirst')
  return operator
}

export function isManagerAt({ operator }: Counter): boolean {
  return operator?.role === 'manager'
}

/**
 * The page answers this refusal by showing a manager the deed and asking for their PIN, and then
 * sends the call again. If the deed has changed by then, they are asked afresh.
 */
export function requireManager(counter: Counter, deed: Deed): void {
  if (isManagerAt(counter) || counter.approval?.deed === JSON.stringify(deed)) return
  throw new Refused({ code: 'needsManager', deed })
}

/** The log keeps what the manager was shown, but for `personal`: a name or number that it must not hold. */
export function approved(counter: Counter, action: AuditAction, deed: Deed, personal = ''): void {
  requireManager(
    counter,
    personal ? { ...deed, subject: listOf([personal, deed.subject].filter(Boolean), ' · ') } : deed
  )
  audit(counter, action, deed)
}

export function authorise(counter: Counter, role: Role): void {
  const { isSelfService } = counter.session
  if (role === 'anyone') return
  if (isSelfService !== (role === 'patient')) throw refused('notAllowed')
  if (role === 'patient') return
  if (operatorAt(counter).role !== 'manager' && role === 'manager') throw refused('managersOnly')
}
