/** The first half of an import: every row is read, checked, and compared with what is on file. */
import type {
  Conventions,
  ImportedList,
  Mapping,
  RefusedRow,
  Remark,
  Tally
} from '../../shared/files.ts'
import { spareMemory } from '../memory.ts'
import { refused } from '../refused.ts'
import { settingsOf } from '../setup/settings.ts'
import type { Store } from '../store/store.ts'
import { Doubts, type Notation } from './doubts.ts'
import { LISTS } from './lists/all.ts'
import { RowChecker } from './row-checker.ts'
import { SaveOrder } from './save-order.ts'
import type { SheetRow } from './sheet.ts'
import type { Table } from './table.ts'

export interface Checking extends Conventions {
  readonly list: ImportedList
  readonly mapping: Mapping
  readonly isDemo: boolean
}

export interface CheckListener {
  readonly onProgress: (share: number, tally: Tally) => void
  readonly onRefused: (refused: RefusedRow, row: SheetRow) => void
  /** Given the records that would add or change something, a few hundred at a time. */
  readonly onRecords: (records: readonly unknown[]) => unknown
}

export interface Checked {
  readonly tally: Tally
  readonly remarks: readonly Remark[]
}

export function refuseMissingColumns({ headers }: Table, { list, mapping }: Checking): void {
  const missing = LISTS[list].needs.find((group) => !group.some((column) => column in mapping))
  if (missing)
    throw refused('missingColumn', { column: missing.join(' / '), headers: headers.join(', ') })
}

function ignoredColumns({ headers }: Table, mapping: Mapping): Remark[] {
  const ignored = headers.filter(
    (header, place) => header !== '' && !Object.values(mapping).includes(place)
  )
  return ignored.length > 0 ? [{ remark: 'ignored', columns: ignored.join(', ') }] : []
}

function notationsOf({ list, mapping }: Checking): Map<number, Notation> {
  const columns = Object.entries(LISTS[list].notations).filter(([column]) => column in mapping)
  return new Map(columns.map(([column, notation]) => [mapping[column] ?? -1, notation]))
}

/** The survey of doubtful columns takes about this share of the time. */
const SURVEY_SHARE = 0.2

export async function checkTable(
  store: Store,
  table: Table,
  checking: Checking,
  listener: CheckListener
): Promise<Checked> {
  refuseMissingColumns(table, checking)
  spareMemory()
  const doubts = new Doubts(settingsOf(store).country, checking)
  const rows = new RowChecker(
    { store, headers: table.headers, doubts, onRefused: listener.onRefused },
    checking
  )
  const order = new SaveOrder(LISTS[checking.list].sortKeyOf)
  const { tally } = rows
  try {
    const decided = await doubts.survey(table, notationsOf(checking), (share) =>
      listener.onProgress(share * SURVEY_SHARE, tally)
    )
    for await (const batch of table.batches()) {
      const records = store.reading(() => batch.rows.flatMap((row) => rows.recordsIn(row)))
      for (const ready of order.take(records)) await listener.onRecords(ready)
      listener.onProgress(SURVEY_SHARE + batch.progress * (1 - SURVEY_SHARE), tally)
    }
    for (const ready of order.rest()) await listener.onRecords(ready)
    return {
      tally,
      remarks: [
        ...table.remarks,
        ...ignoredColumns(table, checking.mapping),
        ...decided,
        ...rows.noted.all()
      ]
    }
  } finally {
    rows.close()
  }
}
