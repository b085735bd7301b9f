import { readdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { backupCalls, Folder } from '../../../shared/office/calls/backups.ts'
import { makeFolder, otherRoots } from '../../base/disk.ts'
import { refused } from '../../base/refused.ts'
import { backUpOnDemand, backupsIn } from '../../store/backups.ts'
import { backupsFolder } from '../../store/folder.ts'
import type { Handlers } from '../context.ts'
import type { Run } from '../run.ts'
import { audit } from '../staff/audit.ts'
import type { State } from '../state.ts'
import { DailyBackup } from './daily-backup.ts'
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

export function backupHandlers(
  run: Run,
  state: State,
  backups: DailyBackup
): Handlers<typeof backupCalls> {
  return {
    'data.open': state,

    'backups.browse': ({ store }, { path }) => browse(store.file, path),

    // Each of these waits a turn first, which takes it out of its call's transaction.
    'backups.make': async (context, { path }) => {
      await backups.idle()
      const backup = backUpOnDemand(context.store, path)
      audit(context, 'backedUp', backup.id)
      return backup
    },

    'backups.restore': async ({ operator }, { path, passphrase }) => {
      await backups.idle()
      await run.restore(path, passphrase, operator?.name)
      return true as const
    },

    'data.setPassphrase': async (context, { current, passphrase }) => {
      await backups.idle()
      const leftOut = setPassphrase(context.store, current, passphrase)
      audit(context, passphrase ? 'passphraseSet' : 'passphraseRemoved')
      run.emit({ type: 'state' })
      return leftOut
    }
  }
}
