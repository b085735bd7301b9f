import { SerialPort } from 'serialport'
import type { DeviceSetup, PortState } from '../../shared/devices.ts'
import { portProblemOf } from './port-problem.ts'

const RETRY_MS = 1000

export interface PortListener {
  readonly onData: (bytes: Uint8Array) => void
  readonly onState: (state: PortState) => void
}

/** Keeps one serial port open, trying again for as long as it cannot. */
export class Port {
  readonly #setup: DeviceSetup
  readonly #listener: PortListener
  #serial: SerialPort | undefined
  #retry: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(setup: DeviceSetup, listener: PortListener) {
    this.#setup = setup
    this.#listener = listener
    this.#open()
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearTimeout(this.#retry)
    const serial = this.#serial
    if (serial?.isOpen)
      await new Promise((done) => {
        serial.close(done)
      })
  }

  #open(): void {
    const { path, baudRate } = this.#setup
    const serial = (this.#serial = new SerialPort({ path, baudRate }))
    serial.on('data', this.#listener.onData)
    serial.on('open', () => {
      if (this.#isClosed) serial.close()
      else this.#listener.onState({ status: 'online' })
    })
    serial.on('error', ({ message }) => {
      this.#lose(serial, { status: 'offline', problem: portProblemOf(message), detail: message })
    })
    serial.on('close', () => {
      this.#lose(serial, { status: 'offline', problem: 'unplugged', detail: '' })
    })
  }

  #lose(serial: SerialPort, state: PortState): void {
    if (this.#isClosed || serial !== this.#serial) return
    this.#serial = undefined
    this.#listener.onState(state)
    this.#retry = setTimeout(() => {
      this.#open()
    }, RETRY_MS)
  }
}
