import { log } from './log.ts'

/** Work that is done again and again in the background, one round at a time. */
export class Chore {
  readonly #work: (signal: AbortSignal) => Promise<void>
  readonly #timer: NodeJS.Timeout
  readonly #stopping = new AbortController()
  #last: Promise<void> = Promise.resolve()
  /** The round that has been asked for, and has not begun. */
  #next: Promise<void> | undefined

  constructor(everyMs: number, work: (signal: AbortSignal) => Promise<void>) {
    this.#work = work
    this.#timer = setInterval(() => void this.run(), everyMs).unref()
  }

  /** A whole round that begins after this is asked. */
  run(): Promise<void> {
    const { signal } = this.#stopping
    return (this.#next ??= this.#last =
      this.#last.then(async () => {
        this.#next = undefined
        if (!signal.aborted)
          await this.#work(signal).catch((error: unknown) => log('failed', error))
      }))
  }

  stop(): Promise<void> {
    clearInterval(this.#timer)
    this.#stopping.abort()
    return this.#last
  }
}
