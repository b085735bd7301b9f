import { readFileSync, statSync } from 'node:fs'
import { refused } from '../main/base/refused.ts'
import type { Lists } from '../main/files/list.ts'
import { refuseLargeFile, type Sheet } from '../main/files/sheet.ts'
import { readSheets } from '../main/files/sheets.ts'

export function sheetsAt(path: string, lists?: Lists): Promise<Sheet[]> {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats || stats.isDirectory()) throw refused('noSuchFile', { path })
  refuseLargeFile(stats.size)
  try {
    return readSheets(readFileSync(path), lists)
  } catch {
    throw refused('noSuchFile', { path })
  }
}
