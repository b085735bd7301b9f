/** An offline till has no outside time. But its own must not run backwards, or leap a season ahead. */
import { formatInstant, type Instant } from '../../../shared/dates.ts'
import { deedOf, said } from '../../../shared/deed.ts'
import { refused } from '../../base/refused.ts'
import type { Context } from '../../office/context.ts'
import type { Store } from '../../store/store.ts'
import { concede } from './exceptions/concede.ts'

/** A computer whose battery is flat wakes in some earlier year than this, before Confere was made. */
const EARLIEST: Instant = '2026-01-01T00:00:00.000Z'
const MINUTE_MS = 60_000
/** More than a clock drifts before it is put right. */
const MOST_BEHIND_MS = 10 * MINUTE_MS
const MOST_AHEAD_MS = 90 * 24 * 60 * MINUTE_MS

function lastSeen(store: Store): Instant | null {
  return store.one<{ seen: Instant | null }>('SELECT clock_seen AS seen FROM station').seen
}

function trust(store: Store): void {
  store.run('UPDATE station SET clock_seen = ?', new Date().toISOString())
}

/** If the clock is in doubt, the last time that it gave when it was not. */
export function clockDoubt(store: Store): Instant | null {
  const seen = lastSeen(store)
  if (Date.now() < Date.parse(EARLIEST)) return seen ?? EARLIEST
  const since = seen ? Date.now() - Date.parse(seen) : 0
  return since < -MOST_BEHIND_MS || since > MOST_AHEAD_MS ? seen : null
}

/** By a wrong clock, expired goods would sell and a sale would leave its day. */
export function requireSoundClock(store: Store): void {
  const seen = clockDoubt(store)
  if (seen)
    throw refused('clockInDoubt', {
      now: formatInstant(new Date().toISOString()),
      seen: formatInstant(seen)
    })
  if (Date.now() - Date.parse(lastSeen(store) ?? EARLIEST) > MINUTE_MS) trust(store)
}

/** For a clock that was wrong before, or a shop that has been shut for months. */
export function acceptClock(context: Context): void {
  const now = new Date().toISOString()
  if (now < EARLIEST) throw refused('clockImpossible')
  const seen = clockDoubt(context.store)
  if (!seen) return
  const deed = deedOf('', [said('shift.clock'), formatInstant(seen), formatInstant(now)])
  concede(context, { kind: 'clockAccepted', deed, needsManager: true })
  trust(context.store)
}
