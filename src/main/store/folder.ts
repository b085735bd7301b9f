import { chmodSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { makeFolder } from '../base/disk.ts'

export function databaseFile(folder: string, isDemo: boolean): string {
  return join(folder, isDemo ? 'demo.db' : 'confere.db')
}

export function backupsFolder(file: string): string {
  return join(dirname(file), basename(file) === 'demo.db' ? 'demo-backups' : 'backups')
}

const SHARED = 0o1000

/** A folder that everybody shares, such as /tmp, is left as it is. The files in it are still private. */
export function makePrivate(folder: string): void {
  makeFolder(folder)
  const { mode, uid } = statSync(folder)
  if (uid === process.getuid?.() && !(mode & SHARED)) chmodSync(folder, 0o700)
}
