import { statSync, utimesSync } from 'node:fs'
import { removeFile } from '../../base/disk.ts'
import type { OnProgress } from '../../base/progress.ts'
import { backupsIn, removePartials } from '../../store/backups.ts'
import { connect, isEncrypted, rekey } from '../../store/connect.ts'
import { backupsFolder } from '../../store/folder.ts'

interface Rekeying {
  /** The live database, which must be closed. */
  readonly file: string
  readonly current: string
  readonly passphrase: string
}

function rekeyFile(path: string, { current, passphrase }: Rekeying): void {
  const database = connect(path, isEncrypted(path) ? current : '')
  try {
    rekey(database, passphrase)
  } finally {
    database.close()
  }
}

/** Returns whether the backup could be opened, and so followed. */
function rekeyBackup(path: string, rekeying: Rekeying): boolean {
  try {
    const { atime, mtime } = statSync(path)
    rekeyFile(path, rekeying)
    // Backups are listed by this time.
    utimesSync(path, atime, mtime)
    return true
  } catch {
    return false
  }
}

/** Once the live file has its new key nothing fails, or the station would be left with the old one. */
export function rekeyAll(rekeying: Rekeying, onProgress: OnProgress): string[] {
  const { file } = rekeying
  const folder = backupsFolder(file)
  removePartials(folder)
  removeFile(`${file}.restoring`)
  const backups = backupsIn(folder)
  onProgress({ step: 'encrypting' })
  rekeyFile(file, rekeying)
  return backups.flatMap(({ id, name }, done) => {
    onProgress({ step: 'encrypting', share: (done + 1) / (backups.length + 1) })
    return rekeyBackup(id, rekeying) ? [] : [name]
  })
}
