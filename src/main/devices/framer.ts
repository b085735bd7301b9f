import { LONGEST_FRAME } from '../../shared/devices/readings.ts'

/** STX starts a scan. Tab, LF, CR and ETX are each some scanner's way to end one. */
const BOUNDS = new Set([0x02, 0x09, 0x0a, 0x0d, 0x03])

/** Some scanners send no ending at all, so silence ends a frame too. */
export const SILENCE_MS = 100
const CONFIRM_MS = 25

export interface FrameListener {
  readonly onFrame: (frame: Buffer) => void
  readonly onEndless: () => void
  /** A frame is about to be ended by silence, which a pulled cable gives too. There is time to reset. */
  readonly onQuiet: () => void
  readonly onSilence: () => void
}

/** Cuts a stream of bytes into frames. One read may hold part of a scan, or ten. */
export class Framer {
  readonly #listener: FrameListener
  readonly #frame = Buffer.alloc(LONGEST_FRAME)
  /** It counts on past the buffer's end, while an endless frame is being thrown away. */
  #length = 0
  #pushes = 0
  #silence: NodeJS.Timeout | undefined

  constructor(listener: FrameListener) {
    this.#listener = listener
  }

  push(bytes: Uint8Array): void {
    for (const byte of bytes) {
      if (BOUNDS.has(byte)) this.#end()
      else if (this.#length++ < LONGEST_FRAME) this.#frame[this.#length - 1] = byte
      else if (this.#length === LONGEST_FRAME + 1) this.#listener.onEndless()
    }
    this.#awaitSilence()
  }

  /** Forgets half a frame, so that it is not joined to the next connection's first scan. */
  reset(): void {
    clearTimeout(this.#silence)
    this.#pushes++
    this.#length = 0
    this.#frame.fill(0)
  }

  #awaitSilence(): void {
    const pushes = ++this.#pushes
    clearTimeout(this.#silence)
    // If main was busy, the timer fires first while the rest of the scan lies unread. A short
    // second wait lets that be read, so that a slow query does not cut a scan in two.
    const confirm = (): void => {
      if (pushes !== this.#pushes) return
      this.#end()
      this.#listener.onSilence()
    }
    this.#silence = setTimeout(() => {
      if (this.#length > 0) this.#listener.onQuiet()
      this.#silence = setTimeout(confirm, CONFIRM_MS)
    }, SILENCE_MS - CONFIRM_MS)
  }

  #end(): void {
    const length = this.#length
    this.#length = 0
    if (length > 0 && length <= LONGEST_FRAME)
      this.#listener.onFrame(this.#frame.subarray(0, length))
    this.#frame.fill(0, 0, Math.min(length, LONGEST_FRAME))
  }
}
