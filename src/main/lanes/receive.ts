import { setImmediate as nextTurn } from 'node:timers/promises'
import type { OnProgress } from '../base/progress.ts'
import { refused } from '../base/refused.ts'
import type { Store } from '../store/store.ts'
import { applyOrSetAside, digestOf, setAside } from './apply.ts'
import { sealTouched, uncaptured } from './capture.ts'
import { requireMembership, type Membership } from './membership.ts'
import type { EntryBody } from './outbox.ts'
import type { Replica } from './replica.ts'
import type { ServerConnection } from './server/connection.ts'
import type { ShopKey } from './shop-key.ts'

interface Entry {
  readonly position: number
  readonly mark: string
  readonly id: string
  readonly format: number
  /** Null once it has been erased. */
  readonly body: Buffer | null
}

export interface Receiving {
  readonly onProgress?: OnProgress
  /** Called when another lane's work has been stored. */
  readonly onArrival?: () => void
}

const ENTRIES_AT_ONCE = 300
const STEP_MS = 4
/** An empty station has no scans to answer, and each commit writes its indexes' pages again. */
const JOINING_STEP_MS = 50

function bodyOf(key: ShopKey, { id, body }: Entry): EntryBody | undefined {
  try {
    const opened = body ? (JSON.parse(key.open(id, body)) as EntryBody) : { moment: 0, changes: [] }
    const isSound =
      Number.isSafeInteger(opened.moment) &&
      opened.changes.every(({ table, row }) => table.length > 0 && row instanceof Object)
    return isSound ? opened : undefined
  } catch {
    return undefined
  }
}

/** Returns whether it was another lane's, or one of ours that a restore has lost. */
function take({ store, tables }: Replica, { key, isComparing }: Membership, entry: Entry): boolean {
  const sql = 'DELETE FROM outbox WHERE id = ? RETURNING is_applied AS isApplied'
  const isNews = !store.get<{ isApplied: number }>(sql, entry.id)?.isApplied
  if (!isNews && !isComparing) return false
  const body = bodyOf(key, entry)
  if (!body) setAside(store, 'unreadable', entry.id)
  store.run('UPDATE station SET moment = :moment WHERE moment < :moment', {
    moment: body?.moment ?? 0
  })
  for (const change of body?.changes ?? []) {
    if (isComparing) store.run('INSERT OR IGNORE INTO on_server VALUES (?)', digestOf(change))
    if (isNews) applyOrSetAside(store, tables, change)
  }
  return isNews
}

/** Takes entries off the front of the list for a few milliseconds. They and the new position commit together. */
function takeSome(
  replica: Replica,
  membership: Membership,
  entries: Entry[],
  stepMs: number
): boolean {
  const { store, tables } = replica
  // A change of ours that was made outside a transaction gets its moment before theirs are compared with it.
  sealTouched(store, tables)
  return uncaptured(store, () => {
    let hasNews = false
    for (
      const until = performance.now() + stepMs;
      entries[0] && performance.now() < until;
      entries.shift()
    ) {
      hasNews = take(replica, membership, entries[0]) || hasNews
      store.run(
        'UPDATE membership SET position = ?, mark = ?',
        entries[0].position,
        entries[0].mark
      )
    }
    return hasNews
  })
}

/** The server has been restored, and may lack anything. The whole log is read again, and compared. */
function startOver(store: Store): void {
  store.transaction(() => {
    store.run('UPDATE membership SET position = 0, mark = NULL, is_comparing = 1')
    store.run('DELETE FROM on_server')
  })
}

/** To the end of the log. It throws at an entry that only a later release can read. */
export async function receiveAll(
  replica: Replica,
  server: ServerConnection,
  { onProgress, onArrival }: Receiving
): Promise<void> {
  const { store, sharing } = replica
  const start = requireMembership(store)
  const stepMs = start.mark === null && !start.isComparing ? JOINING_STEP_MS : STEP_MS
  for (let isAtEnd = false; !isAtEnd;) {
    const membership = requireMembership(store)
    const { position, mark } = membership
    const entries = await server.query<Entry & { head: number }>(
      `SELECT position::float8, mark, id, format, CASE WHEN position > $1 THEN body END AS body,
         (SELECT head::float8 FROM confere.shop)
       FROM confere.log WHERE position >= $1 ORDER BY log.position LIMIT $2`,
      position,
      ENTRIES_AT_ONCE
    )
    isAtEnd = entries.length < ENTRIES_AT_ONCE
    if (mark !== null && entries.shift()?.mark !== mark) {
      startOver(store)
      isAtEnd = false
      continue
    }
    const newerAt = entries.findIndex(({ format }) => format > sharing.format)
    if (newerAt >= 0) entries.length = newerAt
    while (entries[0]) {
      onProgress?.({ step: 'receiving', share: entries[0].position / entries[0].head })
      if (store.repeatable(() => takeSome(replica, membership, entries, stepMs))) onArrival?.()
      await nextTurn()
    }
    if (newerAt >= 0) throw refused('shopIsNewer')
  }
}
