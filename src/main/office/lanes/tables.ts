import type { StaffMember } from '../../../shared/office/staff.ts'
import { LOCAL, type TableRules } from '../../lanes/rules.ts'
import { suspect, type ClashRules } from '../../lanes/suspects.ts'
import type { Store, SqlValue } from '../../store/store.ts'
import { takeShopSettings } from '../settings/settings.ts'
import { audit } from '../staff/audit.ts'
import { allStaff, updateMember } from '../staff/members.ts'

function hasManager(store: Store): boolean {
  return allStaff(store).some(({ role, isArchived }) => role === 'manager' && !isArchived)
}

function namesakesOf(store: Store, id: SqlValue): StaffMember[] {
  const active = allStaff(store).filter(({ isArchived }) => !isArchived)
  const name = active.find((each) => each.id === id)?.name.toLowerCase()
  return active.filter((each) => each.name.toLowerCase() === name)
}

export const OFFICE_TABLES: TableRules = {
  station: LOCAL,
  staged: LOCAL,
  series: LOCAL,
  done_keys: LOCAL,
  mappings: LOCAL,
  shop_settings: { rule: 'by-field', key: ['name'], arrived: takeShopSettings },
  staff: {
    rule: 'by-field',
    local: { wrong_tries: 0, last_try: 0 },
    arrived(store, { id = null, pin_hash }, before) {
      if (before && pin_hash !== before.pin_hash)
        store.update('staff', String(id), { wrong_tries: 0 })
      if (before?.role === 'manager' && !hasManager(store)) suspect(store, 'noManager', id)
      const namesakes = namesakesOf(store, id).map((each) => each.id)
      if (namesakes.length > 1) suspect(store, 'staffName', namesakes.sort()[0])
    }
  },
  audit: { rule: 'once' },
  history: { rule: 'once', subject: 'subject_id' }
}

export const OFFICE_CLASHES: ClashRules = {
  /** Two managers have each stood the other down. */
  noManager: {
    look: () => undefined,
    repair(store, id) {
      const member = allStaff(store).find((each) => each.id === id)
      if (!member || hasManager(store)) return
      updateMember(store, { ...member, role: 'manager', isArchived: false })
      audit({ store }, 'managerKept', member.name)
    }
  },
  staffName: {
    look(store, id) {
      const [member, namesake] = namesakesOf(store, id)
      return member && namesake && { facts: member.name, remedies: [] }
    }
  }
}
