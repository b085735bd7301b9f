import type { Instant } from '../dates.ts'
import type { Deed } from '../deed.ts'
import type { EntryOf } from '../messages/translate.ts'

export const STAFF_ROLES = ['clerk', 'manager'] as const

export interface StaffMember {
  readonly id: string
  readonly name: string
  readonly role: (typeof STAFF_ROLES)[number]
  readonly isArchived: boolean
}

export const PIN_SHAPE = /^\d{4,8}$/

/** Everybody's, in the demo alone. */
export const DEMO_PIN = '1234'

export type AuditAction = EntryOf<'audit'>

export interface AuditEntry {
  readonly id: string
  readonly row: number
  readonly at: Instant
  readonly action: AuditAction
  /** Never a patient's name or ID: the log cannot be erased, and they can. */
  readonly deed: Deed
  readonly by: string | null
  readonly approvedBy: string | null
}
