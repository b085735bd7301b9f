import { formatOf, type Connection } from './connect.ts'

/** SQL, by the format that it leads to. */
export type Migrations = Readonly<Record<number, string>>

/** Brings a database up to date, after having it backed up. Its format is the count of steps taken. */
export function migrate(
  database: Connection,
  migrations: readonly string[],
  backUp: () => unknown
): void {
  const format = formatOf(database)
  if (format > 0 && format < migrations.length) backUp()
  for (const [index, sql] of migrations.entries()) {
    if (index < format) continue
    database.transaction(() => {
      database.exec(sql)
      database.pragma(`user_version = ${index + 1}`)
    })()
  }
}
