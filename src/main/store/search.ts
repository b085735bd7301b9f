import type { Store } from './store.ts'

/** More words than a name has add time and find nothing new. */
const MOST_WORDS = 8

/**
 * Turns what the clerk typed into a full-text query: every word, as a beginning, in any order. Only
 * letters and digits get through, so nothing typed can act as an operator.
 */
export function wordsQuery(text: string): string | undefined {
  const words = text.normalize('NFC').match(/[\p{L}\p{N}]+/gu) ?? []
  const terms = words.slice(0, MOST_WORDS).map((word) => `"${word}"*`)
  return terms.join(' ') || undefined
}

const SEARCHED = { products: 'name', patients: 'name', accounts: 'holder' } as const

/**
 * Indexes the rows that some work adds in one go, which is far quicker than one by one. It must
 * be inside a transaction, and the work must not rename or delete a row that it has added.
 */
export function indexingAfterwards(
  store: Store,
  table: keyof typeof SEARCHED,
  work: () => void
): void {
  const column = SEARCHED[table]
  const { last } = store.one<{ last: number }>(`SELECT coalesce(max(row), 0) AS last FROM ${table}`)
  store.run('UPDATE station SET defers_search = 1')
  work()
  store.run(
    `INSERT INTO ${table}_search (rowid, ${column}) SELECT row, ${column} FROM ${table} WHERE row > ?`,
    last
  )
  store.run('UPDATE station SET defers_search = 0')
}
