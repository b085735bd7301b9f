import type { PortProblem } from '../../shared/devices.ts'

/** One connection to a device. Once lost it is never reopened, so nothing stale can be sent on it. */
export interface Line {
  readonly write: (bytes: Uint8Array) => Promise<void>
  /** Asks whether the line is still there. If not, the listener hears of it. */
  readonly probe?: () => void
  readonly close: () => Promise<void>
}

export interface LineListener {
  readonly onData: (bytes: Buffer) => void
  /** It may be called more than once. */
  readonly onLost: () => void
}

export class LineFailure extends Error {
  readonly problem: PortProblem

  constructor(problem: PortProblem, detail = '') {
    super(detail)
    this.problem = problem
  }
}
