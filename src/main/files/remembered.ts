/** How the columns of the last file with the same headers were chosen. A supplier's next list looks like their last. */
import { createHash } from 'node:crypto'
import type { FileAnswers } from '../../shared/files/files.ts'
import type { ImportedList } from '../../shared/files/lists.ts'
import type { Store } from '../store/store.ts'
import type { Table } from './table.ts'

/** A hash, since a row that was taken for the header may hold somebody's name. */
function keyOf(list: ImportedList, headers: readonly string[]): string {
  return createHash('sha256')
    .update(JSON.stringify([list, headers]))
    .digest('hex')
}

export function remembered(
  store: Store,
  list: ImportedList,
  { headers }: Table
): FileAnswers['columns'] {
  const row = store.get<{ answers: string }>(
    'SELECT answers FROM mappings WHERE key = ?',
    keyOf(list, headers)
  )
  return row && (JSON.parse(row.answers) as FileAnswers['columns'])
}

/** Only what the user said is kept. The rest is worked out afresh, from what the next file holds. */
export function remember(
  store: Store,
  list: ImportedList,
  { headers }: Table,
  answers: FileAnswers['columns'] = []
): void {
  if (answers.length > 0)
    store.run(
      'INSERT OR REPLACE INTO mappings VALUES (?, ?)',
      keyOf(list, headers),
      JSON.stringify(answers)
    )
}
