/** A manager's approval, asked for in place when main refuses a clerk's call for want of it. */
let waiting = $state.raw<(isApproved: boolean) => void>()

export function isAwaitingApproval(): boolean {
  return waiting !== undefined
}

export function askForApproval(): Promise<boolean> {
  waiting?.(false)
  return new Promise((resolve) => (waiting = resolve))
}

export function answerApproval(isApproved: boolean): void {
  waiting?.(isApproved)
  waiting = undefined
}
