import { readdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Folder, backupCalls } from '../../shared/office/calls/backups.ts'
import type { Handlers } from '../counter.ts'
import { makeFolder, otherRoots } from '../disk.ts'
import { refused } from '../refused.ts'
import { stateOf } from '../setup/state.ts'
import { audit } from '../staff/audit.ts'
import { backupsFolder } from '../store/folder.ts'
import { backUpOnDemand, backupsIn } from './backups.ts'
import { setPassphrase } from './passphrase.ts'

const MOST_FOLDERS = 300

export function browse(file: string, wanted: string | undefined): Folder {
  const path = resolve(wanted ?? backupsFolder(file))
  try {
    if (wanted === undefined) makeFolder(path)
    const folders = readdirSync(path, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
      .slice(0, MOST_FOLDERS)
      .map(({ name }) => ({ name, path: join(path, name) }))
    const isRoot = dirname(path) === path
    const drives = isRoot ? otherRoots(process.platform, path) : []
    return {
      path,
      parent: isRoot ? null : dirname(path),
      folders: [...drives.map((drive) => ({ name: drive, path: drive })), ...folders],
      backups: backupsIn(path)
    }
  } catch {
    throw refused('noSuchFolder', { path }).at('path')
  }
}

export const backupHandlers: Handlers<typeof backupCalls> = {
  'data.open': stateOf,

  'backups.browse': ({ store }, { path }) => browse(store.file, path),

  // Each of these waits a turn first, which takes it out of its call's transaction.
  'backups.make': async (counter, { path }) => {
    await counter.backups.idle()
    const backup = backUpOnDemand(counter.store, path)
    audit(counter, 'backedUp', backup.id)
    return backup
  },

  'backups.restore': async ({ run, backups, operator }, { path, passphrase }) => {
    await backups.idle()
    await run.restore(path, passphrase, operator?.name)
    return true as const
  },

  'data.setPassphrase': async (counter, { current, passphrase }) => {
    await counter.backups.idle()
    const leftOut = setPassphrase(counter.store, current, passphrase)
    audit(counter, passphrase ? 'passphraseSet' : 'passphraseRemoved')
    counter.run.emit({ type: 'state' })
    return leftOut
  }
}
