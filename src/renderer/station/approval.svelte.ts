/** A manager's approval, asked for in place when main refuses a clerk's call for want of it. */
import type { CallName } from '../../shared/contract/calls.ts'

export interface Wanted {
  readonly call: CallName
  readonly detail: string
}

let waiting = $state.raw<Wanted & { answer: (isApproved: boolean) => void }>()

export function awaitedApproval(): Wanted | undefined {
  return waiting
}

export function askForApproval(wanted: Wanted): Promise<boolean> {
  waiting?.answer(false)
  return new Promise((answer) => (waiting = { ...wanted, answer }))
}

export function answerApproval(isApproved: boolean): void {
  waiting?.answer(isApproved)
  waiting = undefined
}
