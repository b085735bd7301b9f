import { chmodSync, mkdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export function databaseFile(folder: string, isDemo: boolean): string {
  return join(folder, isDemo ? 'demo.db' : 'confere.db')
}

export function backupsFolder(file: string): string {
  return join(dirname(file), basename(file) === 'demo.db' ? 'demo-backups' : 'backups')
}

const SHARED = 0o1000

/** A folder that everybody shares, such as /tmp, is left as it is. The files in it are still private. */
export function makePrivate(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  const { mode, uid } = statSync(folder)
  if (uid === process.getuid?.() && !(mode & SHARED)) chmodSync(folder, 0o700)
}
