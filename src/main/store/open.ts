import { statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { uuidv7 } from 'uuidv7'
import { closed } from '../base/failures.ts'
import { backupsIn, copyOut, freePath } from './backups.ts'
import { checkIntegrity, connect, formatOf, isEncrypted, type Connection } from './connect.ts'
import { backupsFolder, makePrivate } from './folder.ts'
import { migrate } from './migrate.ts'
import { forgetOldKeys } from './once.ts'
import { Store } from './store.ts'

/** Up to this size, checking the whole file takes no time that anybody would notice. */
const QUICK_CHECK_BYTES = 16 * 1024 * 1024

/** Nothing is written before this, so that a damaged file, or another program's, is left as it is. */
function refuseUnsound(database: Connection, bytes: number, newestFormat: number): void {
  if (formatOf(database) > newestFormat) throw closed('newer')
  const isForeign =
    formatOf(database) === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get()
  if (isForeign) throw closed('damaged')
  if (bytes <= QUICK_CHECK_BYTES) checkIntegrity(database, 'quick_check')
}

function prepare(
  database: Connection,
  file: string,
  passphrase: string,
  migrations: readonly string[]
): void {
  // A sale that the clerk has seen saved must outlast a power cut.
  database.pragma('synchronous = FULL')
  database.pragma('foreign_keys = ON')
  // An erased patient must not linger in free pages.
  database.pragma('secure_delete = ON')
  database.pragma('cache_size = -65536')
  // An import touches the same index pages again and again, and each is then written back once.
  database.pragma('wal_autocheckpoint = 4000')
  migrate(database, migrations, () =>
    copyOut(database, passphrase, freePath(backupsFolder(file), 'before-upgrade'))
  )
  database.pragma('journal_mode = WAL')
  database
    .prepare('INSERT INTO station (id) SELECT ? WHERE NOT EXISTS (SELECT 1 FROM station)')
    .run(uuidv7())
}

/** A passphrase is used only if the file is encrypted. */
export function openDatabase(
  file: string,
  passphrase: string,
  migrations: readonly string[]
): Store {
  makePrivate(dirname(file))
  const bytes = statSync(file, { throwIfNoEntry: false })?.size
  // A shop with backups is not a new shop, and must not be started afresh without a word.
  if (!bytes && backupsIn(backupsFolder(file)).length > 0) throw closed('damaged')
  if (bytes === undefined) writeFileSync(file, '', { flag: 'a', mode: 0o600 })
  const key = isEncrypted(file) ? passphrase || undefined : ''
  if (key === undefined) throw closed('locked')

  const database = connect(file, key)
  try {
    refuseUnsound(database, bytes ?? 0, migrations.length)
    prepare(database, file, key, migrations)
    const store = new Store(database, file, key)
    forgetOldKeys(store)
    return store
  } catch (error) {
    database.close()
    throw error
  }
}
