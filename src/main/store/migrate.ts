import { formatOf, type Connection } from './connect.ts'

/** SQL, by the format that it leads to. */
export type Migrations = Readonly<Record<number, string>>

/** SQL that gives a table new constraints. `columns` are those that it has and keeps. Its indexes and triggers go. */
export function remade(table: string, columns: string, definition: string): string {
  return `
    CREATE TABLE new_${table} ${definition};
    INSERT INTO new_${table} (${columns}) SELECT ${columns} FROM ${table};
    DROP TABLE ${table};
    ALTER TABLE new_${table} RENAME TO ${table};`
}

/** Brings a database up to date, after having it backed up. Its format is the count of steps taken. */
export function migrate(
  database: Connection,
  migrations: readonly string[],
  backUp: () => unknown
): void {
  const format = formatOf(database)
  if (format > 0 && format < migrations.length) backUp()
  if (format === migrations.length) return
  // SQLite drops a constraint only by making the table anew, which its references would forbid.
  database.pragma('foreign_keys = OFF')
  database.pragma('secure_delete = ON')
  for (const [index, sql] of migrations.entries()) {
    if (index < format) continue
    database.transaction(() => {
      database.exec(sql)
      database.pragma(`user_version = ${index + 1}`)
    })()
  }
  database.pragma('foreign_keys = ON')
}
