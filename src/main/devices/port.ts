import { networkAddress, type DeviceSetup, type PortState } from '../../shared/devices.ts'
import { LineFailure, type Line, type LineListener } from './line.ts'
import { openNetworkLine } from './network-line.ts'
import { openSerialLine } from './serial-line.ts'

const FIRST_RETRY_MS = 100
const LONGEST_RETRY_MS = 2000
const LONGEST_NETWORK_RETRY_MS = 15_000
const WRITE_MS = 5000
/** No scale or printer says more than this in one answer. */
const LONGEST_ANSWER = 256

export interface PortListener {
  readonly onData: (bytes: Buffer) => void
  readonly onState: (state: PortState) => void
}

/** One job's turn on the line. */
export interface Exchange {
  /** What the device had said before is forgotten. */
  readonly send: (bytes: Uint8Array) => Promise<void>
  readonly answer: () => Buffer
}

export function openLine(setup: DeviceSetup, listener: LineListener): Promise<Line> {
  const address = setup.kind === 'printer' ? networkAddress(setup.path) : undefined
  return address ? openNetworkLine(address, listener) : openSerialLine(setup, listener)
}

export function offlineBy(error: unknown): PortState {
  const problem = error instanceof LineFailure ? error.problem : 'failed'
  return { status: 'offline', problem, detail: error instanceof Error ? error.message : '' }
}

/** Keeps one device connected, trying again, less and less often, for as long as it cannot. */
export class Port {
  readonly #setup: DeviceSetup
  readonly #listener: PortListener
  /** A network printer takes one caller at a time, so it is dialled for each job and let go. */
  readonly #isDialled: boolean
  #line: Line | undefined
  #answer = Buffer.alloc(0)
  #retry: NodeJS.Timeout | undefined
  #retryMs = FIRST_RETRY_MS
  #isClosed = false
  /** Opening, closing and jobs take turns. */
  #turns: Promise<unknown> = Promise.resolve()

  constructor(setup: DeviceSetup, listener: PortListener) {
    this.#setup = setup
    this.#listener = listener
    this.#isDialled = setup.kind === 'printer' && networkAddress(setup.path) !== undefined
    this.#connect()
  }

  /** A job belongs to the connection that was up when it was asked for, and dies with it. */
  use<Result>(job: (exchange: Exchange) => Promise<Result>): Promise<Result> {
    const asked = this.#line
    return this.#inTurn(async () => {
      if (this.#isDialled) await this.#open()
      const line = this.#isDialled ? this.#line : asked
      try {
        return await job({ send: (bytes) => this.#send(line, bytes), answer: () => this.#answer })
      } finally {
        if (this.#isDialled) await this.#hangUp()
      }
    })
  }

  probe(): void {
    this.#line?.probe?.()
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearTimeout(this.#retry)
    await this.#hangUp()
    await this.#inTurn(() => this.#hangUp())
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turns.then(work)
    this.#turns = result.catch(() => undefined)
    return result
  }

  #connect(): void {
    void this.#inTurn(async () => {
      await this.#open()
      if (this.#isDialled) await this.#hangUp()
    })
  }

  async #open(): Promise<void> {
    clearTimeout(this.#retry)
    if (this.#isClosed || this.#line) return
    try {
      const line: Line = await openLine(this.#setup, {
        onData: (bytes) => {
          if (line === this.#line) this.#hear(bytes)
        },
        onLost: () => this.#lose(line)
      })
      this.#line = line
      this.#retryMs = FIRST_RETRY_MS
      this.#listener.onState({ status: 'online' })
    } catch (error) {
      this.#fail(error)
    }
  }

  #hear(bytes: Buffer): void {
    this.#answer = Buffer.concat([this.#answer, bytes.subarray(-LONGEST_ANSWER)]).subarray(
      -LONGEST_ANSWER
    )
    this.#listener.onData(bytes)
  }

  async #send(line: Line | undefined, bytes: Uint8Array): Promise<void> {
    if (!line || line !== this.#line) throw new LineFailure('unplugged')
    this.#answer = Buffer.alloc(0)
    let timer: NodeJS.Timeout | undefined
    const tooSlow = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, WRITE_MS + (bytes.length * 10_000) / this.#setup.baudRate)
    })
    try {
      await Promise.race([line.write(bytes), tooSlow])
    } catch {
      this.#lose(line)
      throw new LineFailure('unplugged')
    } finally {
      clearTimeout(timer)
    }
  }

  #lose(line: Line): void {
    if (line !== this.#line) return
    void this.#hangUp()
    this.#fail(new LineFailure(this.#isDialled ? 'unreachable' : 'unplugged'))
  }

  #fail(error: unknown): void {
    if (this.#isClosed) return
    this.#listener.onState(offlineBy(error))
    this.#retry = setTimeout(() => this.#connect(), this.#retryMs)
    const longest = this.#isDialled ? LONGEST_NETWORK_RETRY_MS : LONGEST_RETRY_MS
    this.#retryMs = Math.min(this.#retryMs * 2, longest)
  }

  async #hangUp(): Promise<void> {
    const line = this.#line
    this.#line = undefined
    await line?.close()
  }
}
