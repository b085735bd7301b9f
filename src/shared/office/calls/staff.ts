import { z } from 'zod'
import { call, type Call } from '../../contract/call.ts'
import { date, id, key, name, query } from '../../contract/fields.ts'
import {
  PIN_SHAPE,
  STAFF_ROLES,
  type AuditAction,
  type AuditEntry,
  type StaffMember
} from '../staff.ts'
import type { StationState } from '../state.ts'

const attempt = { staffId: id, pin: z.string().max(8) }

export const staffCalls = {
  'staff.list': call('anyone', {}).returns<readonly StaffMember[]>(),
  'staff.signIn': call('anyone', attempt).returns<StationState>(),
  'staff.lock': call('clerk', {}).returns<StationState>(),
  /** Lets the call that was last refused for want of a manager go through, once. */
  'staff.approve': call('clerk', attempt).returns<true>(),
  'staff.save': call('manager', {
    key,
    id: id.optional(),
    name,
    role: z.enum(STAFF_ROLES),
    /** Left out, it stays as it is. */
    pin: z.string().regex(PIN_SHAPE).optional(),
    isArchived: z.boolean(),
    /** As the form found them. */
    opened: z.object({ name, role: z.enum(STAFF_ROLES), isArchived: z.boolean() }).optional()
  }).returns<StationState>(),
  'audit.list': call('manager', {
    before: z.int().optional(),
    query: query.default(''),
    /** What they did, or approved. */
    staffId: id.optional(),
    action: z.string().max(40).optional(),
    day: date.optional()
  }).returns<readonly AuditEntry[]>(),
  /** Those that the log has, so that its filter offers nothing of a desk that is not in use. */
  'audit.actions': call('manager', {}).returns<readonly AuditAction[]>()
} satisfies Record<string, Call>
