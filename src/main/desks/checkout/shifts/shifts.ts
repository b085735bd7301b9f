import { uuidv7 } from 'uuidv7'
import type { Shift } from '../../../../shared/checkout/shift.ts'
import type { Instant } from '../../../../shared/dates.ts'
import { LIMITS } from '../../../../shared/limits.ts'
import type { Money } from '../../../../shared/money.ts'
import { refused } from '../../../base/refused.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import type { Store } from '../../../store/store.ts'

const SHIFTS = `SELECT id, country, created_at AS openedAt, closed_at AS closedAt, float, counted,
  (SELECT name FROM staff WHERE staff.id = opened_by) AS openedBy,
  (SELECT number FROM lanes WHERE lanes.id = station_id) AS lane FROM shifts`

const OPEN_FIRST = 'ORDER BY closed_at IS NULL DESC, created_at DESC, id DESC'

export function shiftById(store: Store, id: string): Shift | undefined {
  return store.get(`${SHIFTS} WHERE id = ?`, id)
}

export function recentShifts(store: Store): Shift[] {
  return store.all(
    `${SHIFTS} WHERE station_id = ? ${OPEN_FIRST} LIMIT ?`,
    store.stationId,
    LIMITS.results
  )
}

export function shiftsElsewhere(store: Store): Shift[] {
  return store.all(
    `${SHIFTS} WHERE station_id != ? ${OPEN_FIRST} LIMIT ?`,
    store.stationId,
    LIMITS.results
  )
}

/** At every lane. */
export function openShiftIds(store: Store): string[] {
  return store
    .all<{ id: string }>('SELECT id FROM shifts WHERE closed_at IS NULL')
    .map(({ id }) => id)
}

export function openShift(store: Store): Shift | undefined {
  return store.get(
    `${SHIFTS} WHERE station_id = ? AND closed_at IS NULL ${OPEN_FIRST}`,
    store.stationId
  )
}

export function requireShift(store: Store): Shift {
  const shift = openShift(store)
  if (!shift) throw refused('noShift')
  return shift
}

export function insertShift(store: Store, staffId: string, float: Money, at?: Instant): string {
  const id = uuidv7()
  store.insert('shifts', {
    id,
    country: settingsOf(store).country,
    float,
    opened_by: staffId,
    ...store.stamp(at)
  })
  return id
}

/** Only that there was one is kept. What was typed could be anything. */
export function countTypo(store: Store): void {
  store.insert('typos', { id: uuidv7(), shift_id: openShift(store)?.id ?? null, ...store.stamp() })
}
