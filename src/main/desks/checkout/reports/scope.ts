import type { Period } from '../../../../shared/checkout/calls/sales.ts'
import type { Shift } from '../../../../shared/checkout/shift.ts'
import type { CountryCode } from '../../../../shared/country.ts'
import { boundsOf, isPeriod, type Instant } from '../../../../shared/dates.ts'
import { LIMITS } from '../../../../shared/limits.ts'
import { found, refused } from '../../../base/refused.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import type { SqlValue, Store } from '../../../store/store.ts'
import { shiftById } from '../shifts/shifts.ts'

/** A condition that holds for `sales`, `exceptions` and `typos` alike. */
export interface Scope {
  readonly where: string
  readonly values: readonly SqlValue[]
  readonly country: CountryCode
  /** Set for some days. A shift has none. */
  readonly days?: {
    readonly moments: readonly [from: Instant, until: Instant]
    readonly atLane: string
  }
}

export function shiftScope({ id, country }: Shift): Scope {
  return { where: 'shift_id = ?', values: [id], country }
}

export function scopeOf(store: Store, period: Period): Scope {
  if ('shiftId' in period) return shiftScope(found(shiftById(store, period.shiftId)))
  const { day, through = day, lane } = period
  if (!isPeriod(day, through)) throw refused('notAPeriod', { days: LIMITS.days }).at('through')
  const moments = [boundsOf(day)[0], boundsOf(through)[1]] as const
  const atLane = lane ? `+station_id IN (SELECT id FROM lanes WHERE number = ${lane})` : 'TRUE'
  return {
    where: `created_at >= ? AND created_at < ? AND ${atLane}`,
    values: moments,
    days: { moments, atLane },
    country: settingsOf(store).country
  }
}
