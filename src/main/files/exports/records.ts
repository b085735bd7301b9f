/** The lists that can be imported. Each is written so that it comes back unchanged. */
import {
  exportedColumns,
  type ExportedColumn,
  type ImportedList
} from '../../../shared/files/lists.ts'
import type { Store } from '../../store/store.ts'
import type { OutCell } from '../csv.ts'
import { within, type Bounds, type Export } from './export.ts'

export type Cells<List extends ImportedList> = Record<ExportedColumn<List>, OutCell>

export function yes(isSo: boolean): string {
  return isSo ? 'yes' : ''
}

export function recordExport<List extends ImportedList>(
  list: List,
  page: (store: Store, ...query: [sql: string, ...Bounds]) => Cells<List>[],
  condition = 'TRUE'
): Export {
  const headers = exportedColumns(list)
  return {
    table: list,
    headers,
    rows: (store, bounds) =>
      page(store, `FROM ${list} WHERE ${condition} AND ${within(list)}`, ...bounds).map((cells) =>
        headers.map((column) => cells[column])
      )
  }
}
