import Database from 'better-sqlite3-multiple-ciphers'
import { TABLES } from '../../../src/main/station/desks.ts'

export function rowsIn(file: string, sql: string) {
  const database = new Database(file, { readonly: true })
  try {
    return database.prepare(sql).all() as Record<string, string | number | null>[]
  } finally {
    database.close()
  }
}

/** Stock is worked out at each station, and must agree all the same. */
const OWN_COLUMNS = ['row', 'wrong_tries', 'last_try', 'is_compared']

function textsOf(file: string, table: string) {
  const shared = (column: string, value: unknown) =>
    OWN_COLUMNS.includes(column) ? undefined : value
  return new Set(rowsIn(file, `SELECT * FROM ${table}`).map((row) => JSON.stringify(row, shared)))
}

/** The rows of shared tables that some of these databases have, and others do not. */
export function disagreements(files: string[]) {
  return Object.entries(TABLES).flatMap(([table, { rule }]) => {
    if (rule === 'local') return []
    const copies = files.map((file) => textsOf(file, table))
    return copies.flatMap((rows, i) =>
      [...rows]
        .filter((row) => copies.some((other) => !other.has(row)))
        .map((row) => `${table} at station ${i + 1}: ${row}`)
    )
  })
}
