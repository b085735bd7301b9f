const STX = 0x02
/** Tab, LF, CR and ETX: each is some scanner's way to end a scan. */
const ENDS = new Set([0x09, 0x0a, 0x0d, 0x03])

/** Some scanners send no ending at all, so silence ends a frame too. */
export const SILENCE_MS = 100

/** Cuts a stream of bytes into frames. One read may hold part of a scan, or ten. */
export class Framer {
  readonly #onFrame: (frame: string) => void
  #frame = ''
  #silence: NodeJS.Timeout | undefined

  constructor(onFrame: (frame: string) => void) {
    this.#onFrame = onFrame
  }

  push(bytes: Uint8Array): void {
    clearTimeout(this.#silence)
    for (const byte of bytes) {
      if (byte === STX || ENDS.has(byte)) this.#end()
      else this.#frame += String.fromCharCode(byte)
    }
    if (this.#frame)
      this.#silence = setTimeout(() => {
        this.#end()
      }, SILENCE_MS)
  }

  /** Forgets half a frame, so that it is not joined to the next connection's first scan. */
  reset(): void {
    clearTimeout(this.#silence)
    this.#frame = ''
  }

  #end(): void {
    const frame = this.#frame
    this.#frame = ''
    if (frame) this.#onFrame(frame)
  }
}
