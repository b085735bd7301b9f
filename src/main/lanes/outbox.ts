/** Entries wait here until they have been seen to come back in the server's log. */
import { uuidv7 } from 'uuidv7'
import type { Store } from '../store/store.ts'
import type { RowChange, SharedTables } from './table.ts'

/** What one entry of the log says, once it is decrypted. */
export interface EntryBody {
  readonly moment: number
  readonly changes: readonly RowChange[]
}

export interface Unsent {
  readonly row: number
  readonly id: string
  readonly subject: string | null
  /** Both as JSON. */
  readonly erases: string
  readonly body: string
}

/** An entry is applied in one go, and this many take a few milliseconds. */
export const CHANGES_IN_AN_ENTRY = 200
const PUSH = { entries: 500, characters: 500_000 }

/** One person's changes get entries of their own, so that the server can blank them without reading them. */
export function putInOutbox(
  store: Store,
  tables: SharedTables,
  all: readonly RowChange[],
  moment: number
): void {
  const entries: { subject: string | null; changes: RowChange[] }[] = []
  for (const change of all) {
    const subject = tables.get(change.table)?.subjectOf(change.row) ?? null
    const last = entries.at(-1)
    if (last?.subject === subject && last.changes.length < CHANGES_IN_AN_ENTRY)
      last.changes.push(change)
    else entries.push({ subject, changes: [change] })
  }
  for (const { subject, changes } of entries) {
    const erases = changes.flatMap(({ table, row }) => (table === 'erasures' ? [row.id] : []))
    const body: EntryBody = { moment, changes }
    store.insert('outbox', {
      id: uuidv7(),
      subject,
      erases: JSON.stringify(erases),
      body: JSON.stringify(body)
    })
  }
}

/** As many of the oldest as make one push. */
export function nextUnsent(store: Store): Unsent[] {
  const sql =
    'SELECT row, id, subject, erases, body FROM outbox WHERE is_sent = 0 AND row > ? ORDER BY row'
  const entries: Unsent[] = []
  for (let size = 0; size < PUSH.characters && entries.length < PUSH.entries;) {
    const entry = store.get<Unsent>(sql, entries.at(-1)?.row ?? 0)
    if (!entry) break
    entries.push(entry)
    size += entry.body.length
  }
  return entries
}

export function markSent(store: Store, entries: readonly Unsent[]): void {
  for (const { id } of entries) store.run('UPDATE outbox SET is_sent = 1 WHERE id = ?', id)
}

export function countUnsent(store: Store): number {
  return store.one<{ count: number }>('SELECT count(*) AS count FROM outbox WHERE is_sent = 0')
    .count
}
