/** Numbers that people read, such as a receipt's, made unique with no server by holding the lane's. */
import type { Store } from '../store/store.ts'
import { rememberNumbersOnceSaved } from './beside.ts'
import { laneOf } from './membership.ts'

/** Lane numbers take two digits. */
export const MOST_LANES = 99

/** Lane 1 has none of its own, so that what it numbered while it was alone goes on unbroken. */
export function laneDigits(store: Store): number {
  const lane = laneOf(store) ?? 1
  return lane === 1 ? 0 : lane
}

/** The next of a series, from 1. */
export function nextSerial(store: Store, series: string): number {
  if (laneOf(store) !== undefined) rememberNumbersOnceSaved(store)
  return store.nextNumber(series)
}

/** With a run of 1,000, lane 2 gives 2001 to 2999, and then 102000 on. A lone station just counts. */
export function nextInRuns(store: Store, series: string, run: number): number {
  const serial = nextSerial(store, series)
  if (laneOf(store) === undefined) return serial
  return (Math.floor(serial / run) * (MOST_LANES + 1) + laneDigits(store)) * run + (serial % run)
}
