/** A bank slip gives its due date as a factor: days from 1997-10-07, restarting at 1000 after 9999. */

const DAY_MS = 24 * 60 * 60 * 1000
const FIRST_DAY = Date.UTC(1997, 9, 7)
const CYCLE_DAYS = 9000

/** Of the dates that a factor may stand for, the one nearest to `now`. Below 1000 it is no date. */
export function dueDateOf(factor: number, now: number = Date.now()): string | undefined {
  if (factor < 1000) return undefined
  const daysPast = (now - FIRST_DAY) / DAY_MS - factor
  const cycles = Math.max(Math.round(daysPast / CYCLE_DAYS), 0)
  return new Date(FIRST_DAY + (factor + cycles * CYCLE_DAYS) * DAY_MS).toISOString().slice(0, 10)
}
