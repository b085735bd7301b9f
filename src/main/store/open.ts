import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3-multiple-ciphers'
import { uuidv7 } from 'uuidv7'
import { migrate } from './migrate.ts'
import { MIGRATIONS } from './migrations/all.ts'
import { forgetOldKeys } from './once.ts'
import { Store } from './store.ts'

export function databaseFile(folder: string, data: 'real' | 'demo'): string {
  return join(folder, data === 'demo' ? 'demo.db' : 'confere.db')
}

export function openStore(folder: string, data: 'real' | 'demo'): Store {
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  const file = databaseFile(folder, data)
  const database = new Database(file)
  try {
    // A sale that the clerk has seen saved must outlast a power cut.
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    // An erased patient must not linger in free pages.
    database.pragma('secure_delete = ON')
    migrate(database, MIGRATIONS, file)
    database.pragma('journal_mode = WAL')
    database
      .prepare('INSERT INTO station (id) SELECT ? WHERE NOT EXISTS (SELECT 1 FROM station)')
      .run(uuidv7())
    const store = new Store(database)
    forgetOldKeys(store)
    return store
  } catch (error) {
    database.close()
    throw error
  }
}
