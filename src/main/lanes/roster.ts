/** The shop's lanes, as the server last gave them. They are kept, for when it cannot be reached. */
import type { Instant } from '../../shared/dates.ts'
import type { Lane } from '../../shared/lanes/lanes.ts'
import type { Store } from '../store/store.ts'
import type { ServerConnection } from './server/connection.ts'

type Listed = Omit<Lane, 'isThisOne' | 'isBehind'>

/** A running lane is heard from every few seconds. */
const SILENT_MS = 30_000

export async function fetchRoster(store: Store, server: ServerConnection): Promise<void> {
  const lanes = await server.query<Listed>(
    `SELECT number, contact_at AS "contactAt", version, clock_ahead_ms::float8 AS "clockAheadMs",
       retired_at IS NOT NULL AS "isRetired" FROM confere.lanes ORDER BY number`
  )
  store.repeatable(() =>
    store.run(
      'UPDATE membership SET lanes = ?, contact_at = ?',
      JSON.stringify(lanes),
      new Date().toISOString()
    )
  )
}

export function lastContact(store: Store): Instant | null {
  return store.get<{ at: Instant | null }>('SELECT contact_at AS at FROM membership')?.at ?? null
}

export function lanesIn(store: Store): Lane[] {
  const own = store.get<{ lane: number; lanes: string; offset: number }>(
    'SELECT lane, lanes, clock_offset AS offset FROM membership, station'
  )
  if (!own) return []
  return (JSON.parse(own.lanes) as Listed[]).map((lane) => {
    const isThisOne = lane.number === own.lane
    const isSilent =
      lane.contactAt !== null && Date.now() + own.offset - Date.parse(lane.contactAt) > SILENT_MS
    return { ...lane, isThisOne, isBehind: isSilent && !isThisOne && !lane.isRetired }
  })
}
