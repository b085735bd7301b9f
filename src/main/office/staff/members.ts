import { uuidv7 } from 'uuidv7'
import type { StaffMember } from '../../../shared/office/staff.ts'
import type { Store } from '../../store/store.ts'
import { hashPin } from './pin.ts'

export function allStaff(store: Store): StaffMember[] {
  return store
    .all<Omit<StaffMember, 'isArchived'> & { archivedAt: string | null }>(
      'SELECT id, name, role, archived_at AS archivedAt FROM staff ORDER BY archived_at IS NOT NULL, name'
    )
    .map(({ archivedAt, ...member }) => ({ ...member, isArchived: archivedAt !== null }))
}

export function activeMember(store: Store, id: string | undefined): StaffMember | undefined {
  const sql = 'SELECT id, name, role FROM staff WHERE id = ? AND archived_at IS NULL'
  const member = store.get<Omit<StaffMember, 'isArchived'>>(sql, id ?? null)
  return member && { ...member, isArchived: false }
}

export function activeMemberNamed(store: Store, name: string): StaffMember | undefined {
  return allStaff(store).find(
    (member) => !member.isArchived && member.name.toLowerCase() === name.toLowerCase()
  )
}

export function insertMember(
  store: Store,
  member: Pick<StaffMember, 'name' | 'role'>,
  pin: string
): string {
  const id = uuidv7()
  store.insert('staff', {
    id,
    name: member.name,
    role: member.role,
    pin_hash: hashPin(pin),
    ...store.stamp()
  })
  return id
}

export function updateMember(store: Store, { id, name, role, isArchived }: StaffMember): void {
  store.update('staff', id, { name, role })
  store.archive('staff', id, isArchived)
}

export function setPin(store: Store, id: string, pin: string): void {
  store.update('staff', id, { pin_hash: hashPin(pin), wrong_tries: 0, last_try: 0 })
}
