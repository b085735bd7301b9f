/** What makes a station a lane of a shop. */
import { uuidv7 } from 'uuidv7'
import { refused } from '../base/refused.ts'
import type { Store } from '../store/store.ts'
import type { Login } from './server/connection.ts'
import { ShopKey } from './shop-key.ts'
import { suspect } from './suspects.ts'

export interface Admission {
  readonly lane: number
  readonly key: ShopKey
  readonly login: Login
}

export interface Membership extends Admission {
  /** The last entry of the log that has been applied. A restored server gives its position to another, with another mark. */
  readonly position: number
  readonly mark: string | null
  /** The log may lack some of what this station has, and is being compared with it. */
  readonly isComparing: boolean
}

export function laneOf(store: Store): number | undefined {
  return store.get<{ lane: number }>('SELECT lane FROM membership')?.lane
}

export function membershipOf(store: Store): Membership | undefined {
  const row = store.get<
    Omit<Membership, 'key' | 'login' | 'isComparing'> & {
      key: string
      login: string
      isComparing: number
    }
  >(
    `SELECT lane, shop_key AS key, login, position, mark, is_comparing AS isComparing FROM membership`
  )
  return (
    row && {
      ...row,
      key: new ShopKey(Buffer.from(row.key, 'hex')),
      login: JSON.parse(row.login) as Login,
      isComparing: row.isComparing === 1
    }
  )
}

export function requireMembership(store: Store): Membership {
  const membership = membershipOf(store)
  if (!membership) throw refused('notShared')
  return membership
}

/** The highest that this station has heard of, which a restored server may have forgotten. */
export function highestLane(store: Store): number {
  return store.one<{ highest: number }>('SELECT coalesce(max(number), 0) AS highest FROM lanes')
    .highest
}

/** A station that was some other lane before takes a new id, so that each id is one lane's for good. */
export function becomeLane(store: Store, lane: number, copyOf: number | null = null): void {
  if (store.get('SELECT 1 FROM lanes WHERE id = ?', store.stationId))
    store.run('UPDATE station SET id = ?', uuidv7())
  store.run('UPDATE membership SET lane = ?', lane)
  store.insert('lanes', { id: store.stationId, number: lane, copy_of: copyOf })
  if (copyOf !== null) suspect(store, 'copiedLane', store.stationId)
}
