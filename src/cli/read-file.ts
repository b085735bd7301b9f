import { readFileSync, statSync } from 'node:fs'
import { readTable, refuseLargeFile, type Columns, type Table } from '../main/files/table.ts'
import { refused } from '../main/refused.ts'

export function tableAt(path: string, columns: Columns): Promise<Table> {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats || stats.isDirectory()) throw refused('noSuchFile', { path })
  refuseLargeFile(stats.size)
  try {
    return readTable(readFileSync(path), columns)
  } catch {
    throw refused('noSuchFile', { path })
  }
}
