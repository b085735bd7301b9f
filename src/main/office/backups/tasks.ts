/** What can be done with the data's files. The long part of each runs in a worker. */
import { statSync } from 'node:fs'
import { basename, extname, join, resolve } from 'node:path'
import { SHORTEST_PASSPHRASE, type Backup } from '../../../shared/office/calls/backups.ts'
import { closureOf, refusalOf } from '../../base/failures.ts'
import type { OnProgress } from '../../base/progress.ts'
import { refused, Refused } from '../../base/refused.ts'
import { tasksIn } from '../../base/worker.ts'
import { freePath } from '../../store/backups.ts'
import { backupsFolder } from '../../store/folder.ts'
import { isLocked } from '../../store/lock.ts'
import { Store } from '../../store/store.ts'
import type { Context } from '../context.ts'
import type { Run } from '../run.ts'
import { audit } from '../staff/audit.ts'
import type { BackupTasks } from './backup-worker.ts'
import { finishRestore, type Restoring } from './restore.ts'

/** Beside this file, both in the source and in the bundle. */
const inWorker = tasksIn<BackupTasks>(
  join(import.meta.dirname, `backup-worker${extname(import.meta.filename)}`)
)

const LOOK_EVERY_MS = 200

const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0

/** SQLite says nothing while it copies, so the copy is watched as it grows. */
export async function makeBackup(
  { file, passphrase }: Store,
  path: string,
  onProgress?: OnProgress
): Promise<Backup> {
  const look = (): void =>
    onProgress?.({ step: 'copying', share: Math.min(sizeOf(`${path}.partial`) / sizeOf(file), 1) })
  const watching = setInterval(look, LOOK_EVERY_MS)
  try {
    return await inWorker('backUp', { file, passphrase, path }, (progress) => {
      clearInterval(watching)
      onProgress?.(progress)
    })
  } finally {
    clearInterval(watching)
  }
}

/** A full memory stick is no fault of the station's own disk. */
export async function backUpOnDemand(
  store: Store,
  folder = backupsFolder(store.file),
  onProgress?: OnProgress
): Promise<Backup> {
  try {
    return await makeBackup(store, freePath(resolve(folder), 'manual'), onProgress)
  } catch (error) {
    const refusal = refusalOf(error)
    throw closureOf(refusal) === 'damaged'
      ? new Refused(refusal)
      : refused('backupFailed', { path: folder })
  }
}

export async function restoreBackup(
  run: Run,
  wanted: Pick<Restoring, 'backup' | 'passphrase'>,
  by = ''
): Promise<void> {
  await run.whileClosed(async (data) => {
    const { file, passphrase: current, migrations } = data
    if (isLocked(file, 'import')) throw refused('importRunning')
    const restoring = { ...wanted, file, current, migrations }
    const passphrase = await run.withProgress((onProgress) =>
      inWorker('prepareRestore', restoring, onProgress)
    )
    finishRestore(file)
    data.setPassphrase(passphrase)
    data.startAfresh()
  })
  const store = run.store()
  if (store) audit({ store }, 'restored', `${basename(wanted.backup)} ${by}`.trim())
}

/** The data folder's own backups follow. Returns the names of any that could not, being damaged. */
export async function changePassphrase(
  run: Run,
  context: Context,
  current: string,
  passphrase: string
): Promise<string[]> {
  if (current.normalize('NFC') !== context.store.passphrase.normalize('NFC'))
    throw refused('wrongPassphrase').at('current')
  if (passphrase !== '' && passphrase.length < SHORTEST_PASSPHRASE)
    throw refused('shortPassphrase', { length: SHORTEST_PASSPHRASE }).at('passphrase')
  const leftOut = await run.whileClosed(async (data) => {
    const rekeying = { file: data.file, current, passphrase }
    const names = await run.withProgress((onProgress) => inWorker('rekeyAll', rekeying, onProgress))
    data.setPassphrase(passphrase)
    return names
  })
  const store = run.store()
  if (store) audit({ ...context, store }, passphrase ? 'passphraseSet' : 'passphraseRemoved')
  run.emit({ type: 'state' })
  return leftOut
}
