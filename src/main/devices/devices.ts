import type { StationEvent } from '../../shared/contract/calls.ts'
import type { DeviceKind, DeviceSetup, DeviceStatus } from '../../shared/devices.ts'
import { decodeFrame } from './decode.ts'
import { Framer } from './framer.ts'
import { Port } from './port.ts'
import { ReadingQueue } from './reading-queue.ts'

/** Bytes as a device of some kind would send them. */
export interface Transmission {
  readonly from: DeviceKind
  readonly bytes: Uint8Array
}

/** All of the station's devices, and the one queue that their readings join. */
export class Devices {
  readonly readings: ReadingQueue
  readonly #emit: (event: StationEvent) => void
  readonly #ports: Port[] = []
  readonly #statuses = new Map<string, DeviceStatus>()

  constructor(emit: (event: StationEvent) => void) {
    this.#emit = emit
    this.readings = new ReadingQueue((reading) => {
      emit({ type: 'reading', reading })
    })
  }

  connect(setups: readonly DeviceSetup[]): void {
    for (const setup of setups) {
      const framer = this.#framerFor(setup.kind)
      this.#statuses.set(setup.id, { setup, state: { status: 'connecting' } })
      const port = new Port(setup, {
        onData: (bytes) => {
          framer.push(bytes)
        },
        onState: (state) => {
          framer.reset()
          this.#statuses.set(setup.id, { setup, state })
          this.#emit({ type: 'devices', devices: this.statuses() })
        }
      })
      this.#ports.push(port)
    }
  }

  statuses(): DeviceStatus[] {
    return [...this.#statuses.values()]
  }

  /** The demo's way in. It joins the real path just after the port. */
  simulate({ from, bytes }: Transmission): void {
    this.#framerFor(from).push(bytes)
  }

  async close(): Promise<void> {
    await Promise.all(this.#ports.map((port) => port.close()))
  }

  #framerFor(kind: DeviceKind): Framer {
    return new Framer((frame) => {
      this.readings.add(decodeFrame(frame, kind))
    })
  }
}
