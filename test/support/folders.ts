import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'confere-test-'))
}

export function removeFolder(folder: string) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}

/** Every byte of every file under a folder, to search for what must not be there. */
export function bytesUnder(folder: string, except?: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(
    (each) => each.isFile() && basename(each.parentPath) !== except
  )
  return Buffer.concat(files.map((file) => readFileSync(join(file.parentPath, file.name))))
}

/** Backups keep what is erased, and on a slow computer the day's own is made before a test ends. */
export function bytesOutsideBackups(data: string) {
  return bytesUnder(data, 'backups')
}
