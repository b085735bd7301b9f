import type { Role } from '../../shared/contract/call.ts'
import type { StaffMember } from '../../shared/staff.ts'
import type { Counter } from '../counter.ts'
import { refused, Refused } from '../refused.ts'

export function operatorAt({ operator }: Counter): StaffMember {
  if (!operator) throw refused('signInFirst')
  return operator
}

/**
 * The page answers this refusal by asking for a manager's PIN, and then sends the call again.
 * `detail` shows the manager the figures that they are agreeing to.
 */
export function requireManager(counter: Counter, detail = ''): void {
  if (operatorAt(counter).role === 'manager' || counter.approver) return
  throw new Refused({ code: 'needsManager', values: { detail } })
}

export function authorise(counter: Counter, role: Role): void {
  const { isSelfService } = counter.session
  if (role === 'anyone') return
  if (isSelfService !== (role === 'patient')) throw refused('notAllowed')
  if (role === 'clerk') operatorAt(counter)
  if (role === 'manager') requireManager(counter)
}
