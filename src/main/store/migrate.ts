import type { Database } from 'better-sqlite3-multiple-ciphers'

export class NewerDatabase extends Error {
  constructor(file: string, version: number, known: number) {
    super(
      `${file} was written by a newer Confere (format ${version}; this one knows ${known}). ` +
        'It has not been changed. Install the newer release to open it.'
    )
  }
}

/** Brings a database up to date, after copying it aside. Its format is the count of steps taken. */
export function migrate(database: Database, migrations: readonly string[], file: string): void {
  const version = Number(database.pragma('user_version', { simple: true }))
  if (version > migrations.length) throw new NewerDatabase(file, version, migrations.length)
  if (version === migrations.length) return
  if (version > 0) database.prepare('VACUUM INTO ?').run(`${file}.format-${version}-${Date.now()}`)
  for (const [index, sql] of migrations.entries()) {
    if (index < version) continue
    database.transaction(() => {
      database.exec(sql)
      database.pragma(`user_version = ${index + 1}`)
    })()
  }
}
