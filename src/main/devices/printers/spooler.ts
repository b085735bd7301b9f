import type { PortProblem, Trouble } from '../../../shared/devices/devices.ts'

export interface SpooledJob {
  /** Whether it is still in the queue, and so has yet to reach the printer. */
  readonly isWaiting: () => Promise<boolean>
  readonly cancel: () => Promise<unknown>
}

/** The system's print service. */
export interface Spooler {
  readonly queues: () => Promise<string[]>
  /** Why a job that was sent now would only wait. */
  readonly faultOf: (queue: string) => Promise<PortProblem | Trouble | undefined>
  /** The bytes go to the printer as they are, past its driver. */
  readonly submit: (queue: string, bytes: Uint8Array) => Promise<SpooledJob>
}
