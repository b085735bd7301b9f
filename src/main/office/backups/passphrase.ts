import { statSync, utimesSync } from 'node:fs'
import { SHORTEST_PASSPHRASE } from '../../../shared/office/calls/backups.ts'
import { removeFile } from '../../base/disk.ts'
import { refused } from '../../base/refused.ts'
import { backupsIn, removePartials } from '../../store/backups.ts'
import { connect, isEncrypted, rekey } from '../../store/connect.ts'
import { backupsFolder } from '../../store/folder.ts'
import type { Store } from '../../store/store.ts'

/** Returns whether the backup could be opened, and so followed. */
function rekeyBackup(path: string, current: string, passphrase: string): boolean {
  try {
    const { atime, mtime } = statSync(path)
    const database = connect(path, isEncrypted(path) ? current : '')
    try {
      rekey(database, passphrase)
    } finally {
      database.close()
    }
    // Backups are listed by this time.
    utimesSync(path, atime, mtime)
    return true
  } catch {
    return false
  }
}

/** The data folder's own backups follow. Returns the names of any that could not, being damaged. */
export function setPassphrase(store: Store, current: string, passphrase: string): string[] {
  if (current.normalize('NFC') !== store.passphrase.normalize('NFC'))
    throw refused('wrongPassphrase').at('current')
  if (passphrase !== '' && passphrase.length < SHORTEST_PASSPHRASE) {
    throw refused('shortPassphrase', { length: SHORTEST_PASSPHRASE }).at('passphrase')
  }
  store.rekey(passphrase)
  const folder = backupsFolder(store.file)
  removePartials(folder)
  removeFile(`${store.file}.restoring`)
  return backupsIn(folder)
    .filter(({ id }) => !rekeyBackup(id, current, passphrase))
    .map(({ name }) => name)
}
