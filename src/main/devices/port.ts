import { routeOf, type DeviceSetup, type PortState } from '../../shared/devices/devices.ts'
import { ChannelFailure, type Channel } from './channel.ts'
import { openChannel } from './open-channel.ts'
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

/** One job's turn on the channel. */
export interface Exchange {
  /** What the device had said before is forgotten. If it has not taken them in time, the channel is dropped. */
  readonly send: (bytes: Uint8Array, withinMs?: number) => Promise<void>
  readonly isOneWay: boolean
  readonly answer: () => Buffer
}

export function offlineBy(error: unknown): PortState {
  const problem = error instanceof ChannelFailure ? error.problem : 'failed'
  return { status: 'offline', problem, detail: error instanceof Error ? error.message : '' }
}

/** Keeps one device connected, trying again, less and less often, for as long as it cannot. */
export class Port {
  readonly #setup: DeviceSetup
  readonly #listener: PortListener
  readonly #pages: PagePrinting | undefined
  /** A printer off a serial port may take one caller at a time, so it is dialled for each job and let go. */
  readonly #isDialled: boolean
  #channel: Channel | undefined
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
    const asked = this.#channel
    return this.#inTurn(async () => {
      if (this.#isDialled) await this.#open()
      const channel = this.#isDialled ? this.#channel : asked
      try {
        if (!channel) throw new ChannelFailure('unplugged')
        return await job({
          send: (bytes, withinMs) => this.#send(channel, bytes, withinMs),
          answer: () => this.#answer,
          isOneWay: channel.isOneWay ?? false
        })
      } finally {
        if (this.#isDialled) await this.#hangUp()
      }
    })
  }

  probe(): void {
    this.#channel?.probe?.()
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
    if (this.#isClosed || this.#channel) return
    try {
      const channel: Channel = await openChannel(
        this.#setup,
        {
          onData: (bytes) => {
            if (channel === this.#channel) this.#hear(bytes)
          },
          onLost: () =>
            this.#lose(channel, new ChannelFailure(this.#isDialled ? 'unreachable' : 'unplugged'))
        },
        this.#pages
      )
      this.#channel = channel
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

  async #send(channel: Channel, bytes: Uint8Array, withinMs = WRITE_MS): Promise<void> {
    if (channel !== this.#channel) throw new ChannelFailure('unplugged')
    this.#answer = Buffer.alloc(0)
    let timer: NodeJS.Timeout | undefined
    const tooSlow = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, withinMs + (bytes.length * 10_000) / this.#setup.baudRate)
    })
    try {
      await Promise.race([channel.write(bytes), tooSlow])
    } catch {
      const failure = new ChannelFailure(this.#isDialled ? 'not-taken' : 'unplugged')
      this.#lose(channel, failure)
      throw failure
    } finally {
      clearTimeout(timer)
    }
  }

  #lose(channel: Channel, failure: ChannelFailure): void {
    if (channel !== this.#channel) return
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
    const channel = this.#channel
    this.#channel = undefined
    // One that is closing already is waited for too: it may be withdrawing a job.
    await (this.#closing = channel?.close() ?? this.#closing)
  }
}
