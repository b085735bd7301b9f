import writeExcelFile from 'write-excel-file/node'
import { FILE_LIMITS } from '../../../shared/files/files.ts'
import { refused } from '../../base/refused.ts'
import type { Store } from '../../store/store.ts'
import { unguarded, type OutCell } from '../csv.ts'
import type { Export } from './export.ts'
import { exportPages } from './pages.ts'

/** Text is marked as text, so that a spreadsheet neither rounds an ID nor runs a name. */
function cellOf(cell: OutCell): {
  type: StringConstructor | NumberConstructor
  value: string | number
  format: string
} {
  // An import takes a guarding apostrophe off, so one that belongs to the text needs another.
  if (typeof cell === 'string')
    return { type: String, value: unguarded(cell) === cell ? cell : `'${cell}`, format: '@' }
  return {
    type: Number,
    value: Number(cell.figure),
    format: cell.figure.replace(/^-?\d+/, '0').replace(/\d/g, '0')
  }
}

export function xlsxOf(store: Store, list: Export): Promise<Buffer> {
  const rows: (readonly OutCell[])[] = []
  for (const page of exportPages(store, list)) {
    if (rows.push(...page) > FILE_LIMITS.xlsxExportRows + 1)
      throw refused('tooLongForXlsx', { limit: FILE_LIMITS.xlsxExportRows })
  }
  const columns = rows[0]?.map(() => ({ width: 20 }))
  return writeExcelFile(
    rows.map((cells) => cells.map(cellOf)),
    { columns, stickyRowsCount: 1 }
  ).toBuffer()
}
