import { randomInt } from 'node:crypto'
import { audit } from '../main/office/staff/audit.ts'
import { activeMemberNamed, allStaff, setPin } from '../main/office/staff/members.ts'
import { withStore, type DataOptions } from './data.ts'
import { Failure } from './exit.ts'

/** Whoever can run this holds the data folder, and its passphrase if it has one. */
export function resetPin(name: string, options: DataOptions): Promise<void> {
  return withStore(options, (store) => {
    const staff = allStaff(store).filter(({ isArchived }) => !isArchived)
    const member = activeMemberNamed(store, name)
    if (!member)
      throw new Failure(
        `Nobody is called "${name}". The staff are: ${staff.map((each) => each.name).join(', ')}`
      )
    const pin = String(randomInt(1_000_000)).padStart(6, '0')
    store.transaction(() => {
      setPin(store, member.id, pin)
      audit({ store }, 'pinReset', member.name)
    })
    console.log(pin)
  })
}
