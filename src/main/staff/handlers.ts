import type { ParsedInputOf } from '../../shared/contract/calls.ts'
import {
  changesBetween,
  deedOf,
  said,
  yesOrNo,
  type Change,
  type Words
} from '../../shared/deed.ts'
import type { draftCalls } from '../../shared/office/calls/drafts.ts'
import type { staffCalls } from '../../shared/office/calls/staff.ts'
import type { StaffMember } from '../../shared/office/staff.ts'
import { voiceAt, type Counter, type Handlers } from '../counter.ts'
import { found, refused } from '../refused.ts'
import { stateOf } from '../setup/state.ts'
import { once } from '../store/once.ts'
import { auditEntries } from './audit-log.ts'
import { audit } from './audit.ts'
import {
  activeMember,
  activeMemberNamed,
  allStaff,
  insertMember,
  setPin,
  updateMember
} from './members.ts'
import { isPinOf, waitAfter } from './pin.ts'

/** Wrong tries are stored, so that a restart does not wipe the slate. */
function identified(
  counter: Counter,
  { staffId, pin }: ParsedInputOf<'staff.signIn'>
): StaffMember {
  const { store } = counter
  const member = found(activeMember(store, staffId))
  const { hash, tries, last } = store.one<{ hash: string; tries: number; last: number }>(
    'SELECT pin_hash AS hash, wrong_tries AS tries, last_try AS last FROM staff WHERE id = ?',
    staffId
  )
  // A clock that was put back must not lock anybody out for longer.
  const wait = waitAfter(tries) - Math.abs(Date.now() - last)
  if (wait > 0) throw refused('waitToRetry', { seconds: Math.ceil(wait / 1000) }).at('pin')
  if (isPinOf(hash, pin)) {
    store.update('staff', staffId, { wrong_tries: 0 })
    return member
  }
  throw refused('wrongPin')
    .at('pin')
    .noting(() => {
      store.update('staff', staffId, { wrong_tries: tries + 1, last_try: Date.now() })
      audit(counter, 'wrongPin', member.name)
    })
}

function factsOf({ name, role, isArchived }: Omit<StaffMember, 'id'>): [Words, Words][] {
  return [
    [said('common.name'), name],
    [said('staff.role'), said(`staff.${role}`)],
    [said('common.archived'), isArchived ? yesOrNo(true) : '']
  ]
}

function saveMember(counter: Counter, { id, pin, ...member }: ParsedInputOf<'staff.save'>): string {
  const { store } = counter
  const namesake = activeMemberNamed(store, member.name)
  if (namesake && namesake.id !== id && !member.isArchived) throw refused('nameTaken').at('name')
  const before = allStaff(store).find((each) => each.id === id)
  const changes = changesBetween(before && factsOf(before), factsOf(member))
  const newPin: Change = [said('staff.pin'), '', pin === undefined ? '' : '••••']
  audit(counter, 'staffSaved', deedOf(member.name, ...changes, newPin))
  if (id === undefined) {
    if (pin === undefined) throw refused('badInput', { field: 'pin' }).at('pin')
    return insertMember(store, member, pin)
  }
  found(before)
  updateMember(store, { ...member, id })
  if (pin !== undefined) setPin(store, id, pin)
  if (!allStaff(store).some(({ role, isArchived }) => role === 'manager' && !isArchived)) {
    throw refused('lastManager')
  }
  return id
}

export const staffHandlers: Handlers<typeof staffCalls & typeof draftCalls> = {
  'staff.list': ({ store }) => allStaff(store),

  'staff.signIn': (counter, attempt) => {
    const operator = identified(counter, attempt)
    audit({ ...counter, operator }, 'signedIn')
    counter.session.signIn(operator.id)
    return stateOf(counter)
  },

  'staff.lock': (counter) => {
    counter.session.signIn(undefined)
    return stateOf(counter)
  },

  'staff.approve': (counter, attempt) => {
    const manager = identified(counter, attempt)
    if (manager.role !== 'manager' || !counter.session.approve(manager)) throw refused('notAllowed')
    return true
  },

  'staff.save': (counter, input) => {
    once(counter.store, input.key, () => saveMember(counter, input))
    return stateOf(counter)
  },

  'audit.list': (counter, filters) => auditEntries(counter.store, voiceAt(counter), filters),

  'drafts.get': ({ session }, { form }) => session.drafts.get(form) ?? null,

  'drafts.keep': ({ session }, { form, draft }) => void session.drafts.set(form, draft)
}
