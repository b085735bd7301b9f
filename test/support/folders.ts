import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'confere-test-'))
}

export function removeFolder(folder: string) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}

/** Every byte of every file under a folder, to search for what must not be there. */
export function bytesUnder(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((each) =>
    each.isFile()
  )
  return Buffer.concat(files.map((file) => readFileSync(join(file.parentPath, file.name))))
}
