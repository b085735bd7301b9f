import { readFileSync, statSync } from 'node:fs'
import { refused } from '../main/base/refused.ts'
import { refuseLargeFile, type Sheet } from '../main/files/sheet.ts'
import { readSheets } from '../main/files/sheets.ts'

export function sheetsAt(path: string): Promise<Sheet[]> {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats || stats.isDirectory()) throw refused('noSuchFile', { path })
  refuseLargeFile(stats.size)
  try {
    return readSheets(readFileSync(path))
  } catch {
    throw refused('noSuchFile', { path })
  }
}
