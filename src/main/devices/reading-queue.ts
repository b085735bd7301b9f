import { uuidv7 } from 'uuidv7'
import type { CardSummary } from '../../core/codes/card-track.ts'
import type { Decoded, Reading } from '../../shared/readings.ts'

/**
 * Every device's readings, in the order that they came. One stays until the page says that it has
 * dealt with it, so a reload loses none.
 */
export class ReadingQueue {
  readonly #announce: (reading: Reading) => void
  readonly #waiting = new Map<string, Reading>()
  #lastSwipe: (Reading & { kind: 'card' }) | undefined

  constructor(announce: (reading: Reading) => void) {
    this.#announce = announce
  }

  add(decoded: Decoded): void {
    const reading = { ...decoded, id: uuidv7() }
    this.#waiting.set(reading.id, reading)
    if (reading.kind === 'card') this.#lastSwipe = reading
    this.#announce(reading)
  }

  waiting(): Reading[] {
    return [...this.#waiting.values()]
  }

  done(id: string): void {
    this.#waiting.delete(id)
  }

  clear(): void {
    this.#waiting.clear()
  }

  /** A payment names its swipe, so that the card on record is the one that main itself read. */
  swiped(id: string): CardSummary | undefined {
    return this.#lastSwipe?.id === id ? this.#lastSwipe.card : undefined
  }
}
