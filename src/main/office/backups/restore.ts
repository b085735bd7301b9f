import { chmodSync, copyFileSync, existsSync, statSync } from 'node:fs'
import { moveFile, removeFile } from '../../base/disk.ts'
import { closureOf, refusalOf } from '../../base/failures.ts'
import { log } from '../../base/log.ts'
import type { OnProgress } from '../../base/progress.ts'
import { Refused, refused } from '../../base/refused.ts'
import { flush, freePath, verify, type Occasion } from '../../store/backups.ts'
import { connect, isEncrypted, rekey, type Connection } from '../../store/connect.ts'
import { backupsFolder } from '../../store/folder.ts'
import { migrate } from '../../store/migrate.ts'

export interface Restoring {
  /** The live database. */
  readonly file: string
  readonly backup: string
  /** The backup's own, where it differs from the station's. */
  readonly passphrase?: string
  /** The station's, if it has one and it is known. The restored data is put under it. */
  readonly current: string
  readonly migrations: readonly string[]
}

/** The backup's faults are not the station's, and must not be worded or acted on as if they were. */
function verifyCopy(copy: string, passphrase: string, newestFormat: number): void {
  try {
    verify(copy, passphrase, newestFormat)
  } catch (error) {
    const refusal = refusalOf(error)
    const closure = closureOf(refusal)
    throw closure === 'damaged' || closure === 'newer'
      ? refused(`backup-${closure}`)
      : new Refused(refusal)
  }
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) =>
    statSync(path, { throwIfNoEntry: false, bigint: true })
  )
  return first?.ino === second?.ino && first?.dev === second?.dev
}

const CARRIED_OVER = [
  // Receipts and labels made since the backup are in people's hands, so their numbers are not given out again.
  {
    take: 'SELECT name, last FROM series',
    put: 'INSERT INTO series VALUES (:name, :last) ON CONFLICT DO UPDATE SET last = max(last, excluded.last)'
  },
  // A lane gets the rest of its work back from the server, and so must first send what the server lacks.
  {
    take: 'SELECT id, subject, erases, body, shop_key FROM outbox, membership ORDER BY row',
    put: `INSERT OR IGNORE INTO outbox (id, subject, erases, body, is_applied)
      SELECT :id, :subject, :erases, :body, 0 FROM membership WHERE shop_key = :shop_key`
  }
]

/** Where the live data cannot be read, there is nothing to go by. */
function rowsIn(file: string, passphrase: string, sql: string): unknown[] {
  let live: Connection | undefined
  try {
    live = connect(file, passphrase, { readonly: true })
    return live.prepare(sql).all()
  } catch {
    return []
  } finally {
    live?.close()
  }
}

function adopt(copy: string, key: string, { file, current, migrations }: Restoring): void {
  const database = connect(copy, key)
  try {
    // The backup itself is what there is to go back to.
    migrate(database, migrations, () => undefined)
    database.transaction(() => {
      for (const { take, put } of CARRIED_OVER) {
        const statement = database.prepare(put)
        for (const row of rowsIn(file, current, take)) statement.run(row)
      }
    })()
    if (current && current !== key) rekey(database, current)
  } finally {
    database.close()
  }
}

/** Copies a backup in beside the live database and checks the copy. Returns the passphrase that opens it. */
export function prepareRestore(restoring: Restoring, onProgress?: OnProgress): string {
  const { file, backup, passphrase, current, migrations } = restoring
  if (!statSync(backup, { throwIfNoEntry: false })?.isFile())
    throw refused('noSuchFile', { path: backup })
  if (isSameFile(backup, file)) throw refused('backup-damaged')
  const copy = `${file}.restoring`
  try {
    onProgress?.({ step: 'copying' })
    copyFileSync(backup, copy)
    chmodSync(copy, 0o600)
    // A database that was set aside may have its last changes in a log beside it.
    if (existsSync(`${backup}-wal`)) copyFileSync(`${backup}-wal`, `${copy}-wal`)
    const key = isEncrypted(copy) ? passphrase || current || undefined : ''
    if (key === undefined) throw refused('backup-locked').at('passphrase')
    onProgress?.({ step: 'checking' })
    verifyCopy(copy, key, migrations.length)
    adopt(copy, key, restoring)
    flush(copy)
    return current || key
  } catch (error) {
    for (const ending of ['', '-wal', '-shm']) removeFile(copy + ending)
    throw error
  }
}

/** The live database must be closed. Returns where it has been kept. */
export function finishRestore(file: string, occasion: Occasion = 'replaced'): string {
  const kept = freePath(backupsFolder(file), occasion)
  const moved: string[] = []
  try {
    for (const ending of ['', '-wal'].filter((each) => existsSync(file + each))) {
      moveFile(file + ending, kept + ending)
      moved.push(ending)
    }
    removeFile(`${file}-shm`)
    moveFile(`${file}.restoring`, file)
  } catch (error) {
    // A file that stays held must not leave the shop with no database at all.
    for (const ending of moved) moveFile(kept + ending, file + ending)
    throw error
  }
  log('restored')
  return kept
}
