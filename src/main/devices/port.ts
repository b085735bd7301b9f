import { routeOf, type DeviceSetup, type PortState } from '../../shared/devices/devices.ts'
import { LineFailure, type Line } from './line.ts'
import { openLine } from './open-line.ts'
import type { PagePrinting } from './printers/page-printing.ts'

const FIRST_RETRY_MS = 100
const LONGEST_RETRY_MS = 2000
const LONGEST_DIALLED_RETRY_MS = 15_000
const WRITE_MS = 5000
/** No scale or printer says more than this in one answer. */
const LONGEST_ANSWER = 256

export interface PortListener {
  readonly onData: (bytes: Buffer) => void
  readonly onState: (state: PortState) => void
}

/** One job's turn on the line. */
export interface Exchange {
  /** What the device had said before is forgotten. If it has not taken them in time, the line is dropped. */
  readonly send: (bytes: Uint8Array, withinMs?: number) => Promise<void>
  readonly isOneWay: boolean
  readonly answer: () => Buffer
}

export function offlineBy(error: unknown): PortState {
  const problem = error instanceof LineFailure ? error.problem : 'failed'
  return { status: 'offline', problem, detail: error instanceof Error ? error.message : '' }
}

/** Keeps one device connected, trying again, less and less often, for as long as it cannot. */
export class Port {
  readonly #setup: DeviceSetup
  readonly #listener: PortListener
  readonly #pages: PagePrinting | undefined
  /** A printer off a serial port may take one caller at a time, so it is dialled for each job and let go. */
  readonly #isDialled: boolean
  #line: Line | undefined
  #closing: Promise<void> | undefined
  #answer = Buffer.alloc(0)
  #retry: NodeJS.Timeout | undefined
  #retryMs = FIRST_RETRY_MS
  #isClosed = false
  /** Opening, closing and jobs take turns. */
  #turns: Promise<unknown> = Promise.resolve()

  constructor(setup: DeviceSetup, listener: PortListener, pages?: PagePrinting) {
    this.#pages = pages
    this.#setup = setup
    this.#listener = listener
    this.#isDialled = routeOf(setup).by !== 'serial'
    this.#connect()
  }

  /** A job belongs to the connection that was up when it was asked for, and dies with it. */
  use<Result>(job: (exchange: Exchange) => Promise<Result>): Promise<Result> {
    const asked = this.#line
    return this.#inTurn(async () => {
      if (this.#isDialled) await this.#open()
      const line = this.#isDialled ? this.#line : asked
      try {
        if (!line) throw new LineFailure('unplugged')
        return await job({
          send: (bytes, withinMs) => this.#send(line, bytes, withinMs),
          answer: () => this.#answer,
          isOneWay: line.isOneWay ?? false
        })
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
      const line: Line = await openLine(
        this.#setup,
        {
          onData: (bytes) => {
            if (line === this.#line) this.#hear(bytes)
          },
          onLost: () =>
            this.#lose(line, new LineFailure(this.#isDialled ? 'unreachable' : 'unplugged'))
        },
        this.#pages
      )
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

  async #send(line: Line, bytes: Uint8Array, withinMs = WRITE_MS): Promise<void> {
    if (line !== this.#line) throw new LineFailure('unplugged')
    this.#answer = Buffer.alloc(0)
    let timer: NodeJS.Timeout | undefined
    const tooSlow = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, withinMs + (bytes.length * 10_000) / this.#setup.baudRate)
    })
    try {
      await Promise.race([line.write(bytes), tooSlow])
    } catch {
      const failure = new LineFailure(this.#isDialled ? 'not-taken' : 'unplugged')
      this.#lose(line, failure)
      throw failure
    } finally {
      clearTimeout(timer)
    }
  }

  #lose(line: Line, failure: LineFailure): void {
    if (line !== this.#line) return
    void this.#hangUp()
    this.#fail(failure)
  }

  #fail(error: unknown): void {
    if (this.#isClosed) return
    this.#listener.onState(offlineBy(error))
    this.#retry = setTimeout(() => this.#connect(), this.#retryMs)
    const longest = this.#isDialled ? LONGEST_DIALLED_RETRY_MS : LONGEST_RETRY_MS
    this.#retryMs = Math.min(this.#retryMs * 2, longest)
  }

  async #hangUp(): Promise<void> {
    const line = this.#line
    this.#line = undefined
    // One that is closing already is waited for too: it may be withdrawing a job.
    await (this.#closing = line?.close() ?? this.#closing)
  }
}
