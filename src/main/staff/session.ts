import type { Draft, FormName } from '../../shared/contract/drafts.ts'
import type { StaffMember } from '../../shared/staff.ts'
import { WrongTries } from '../clinic/queue/tries.ts'

/** Long enough for the page to send the call again, and no longer. */
const APPROVAL_MS = 30_000

/** Who is at the station. It is held in main alone, and ends when main does. */
export class Session {
  operatorId: string | undefined
  /** The station faces patients, until a member of staff signs in again. */
  isSelfService = false
  wrongTries = new WrongTries()
  readonly drafts = new Map<FormName, Draft>()
  #refusedCall: string | undefined
  #approval: { readonly call: string; readonly by: StaffMember; readonly until: number } | undefined

  signIn(operatorId: string | undefined): void {
    this.operatorId = operatorId
    this.isSelfService = false
    this.#refusedCall = this.#approval = undefined
  }

  facePatients(): void {
    this.signIn(undefined)
    this.isSelfService = true
    this.wrongTries = new WrongTries()
  }

  /** `call` is a call's name and its whole input, so that an approval covers nothing else. */
  awaitApproval(call: string): void {
    this.#refusedCall = call
  }

  /** Returns whether there was a call to approve. */
  approve(by: StaffMember): boolean {
    const call = this.#refusedCall
    this.#refusedCall = undefined
    this.#approval = call === undefined ? undefined : { call, by, until: Date.now() + APPROVAL_MS }
    return call !== undefined
  }

  takeApproval(call: () => string): StaffMember | undefined {
    const approval = this.#approval
    if (!approval || approval.call !== call()) return undefined
    this.#approval = undefined
    return Date.now() < approval.until ? approval.by : undefined
  }
}
