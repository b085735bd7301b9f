import type { PortProblem, Trouble } from '../../shared/devices/devices.ts'

/** One connection to a device. Once lost it is never reopened, so nothing stale can be sent on it. */
export interface Channel {
  readonly write: (bytes: Uint8Array) => Promise<void>
  /** Set where nothing that the device says can come back. */
  readonly isOneWay?: boolean
  /** Asks whether the channel is still there. If not, the listener hears of it. */
  readonly probe?: () => void
  /** Whatever has not reached the device by then never does. */
  readonly close: () => Promise<void>
}

export interface ChannelListener {
  readonly onData: (bytes: Buffer) => void
  /** It may be called more than once. */
  readonly onLost: () => void
}

export class ChannelFailure extends Error {
  readonly problem: PortProblem | Trouble

  constructor(problem: PortProblem | Trouble, detail = '') {
    super(detail)
    this.problem = problem
  }
}
