/** The first half of an import: every row is read, checked, and compared with what is on file. */
import type {
  ColumnName,
  Conventions,
  ImportedList,
  Mapping,
  RefusedRow,
  Remark,
  Tally
} from '../../shared/files.ts'
import { Refused, refused } from '../refused.ts'
import { settingsOf } from '../setup/settings.ts'
import type { Store } from '../store/store.ts'
import { Doubts, type Notation } from './doubts.ts'
import { LISTS } from './lists/all.ts'
import { RowRemarks } from './row-remarks.ts'
import { Row, type Reading } from './row.ts'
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
  const { mapping, isDemo } = checking
  const list = LISTS[checking.list]
  const context = { settings: settingsOf(store), isDemo }
  const headerOf = (column: string | undefined): string | null =>
    table.headers[mapping[column ?? ''] ?? -1] ?? null
  const tally = { added: 0, changed: 0, same: 0, refused: 0 }
  const noted = new RowRemarks()
  const doubts = new Doubts(context.settings.country, checking)
  const onLostZeros = (column: ColumnName, row: number): void =>
    noted.note('zeros', headerOf(column) ?? column, row)
  const reading: Reading = { mapping, width: table.headers.length, doubts, onLostZeros }
  const firstRows = new Map<string | number, number>()

  function recordsIn(row: SheetRow): unknown[] {
    try {
      const record = list.read(new Row(row, reading), context)
      const keys = list.keysOf(record)
      const twin = keys.map((key) => firstRows.get(key)).find(Boolean)
      if (twin) throw refused('duplicateRow', { first: twin, second: row.number })
      for (const key of keys) firstRows.set(key, row.number)
      if (list.aliasOf) firstRows.set(list.aliasOf(record), row.number)
      const effect = list.compare(store, record)
      tally[effect]++
      const caution = list.cautionOn?.(store, record, effect)
      if (caution)
        noted.note(caution.remark, headerOf(caution.column) ?? caution.column, row.number)
      return effect === 'same' ? [] : [record]
    } catch (error) {
      if (!(error instanceof Refused)) throw error
      tally.refused++
      listener.onRefused(
        { row: row.number, column: headerOf(error.refusal.field), refusal: error.refusal },
        row
      )
      return []
    }
  }

  const decided = await doubts.survey(table, notationsOf(checking), (share) =>
    listener.onProgress(share * SURVEY_SHARE, tally)
  )
  for await (const { rows, progress } of table.batches()) {
    await listener.onRecords(store.reading(() => rows.flatMap(recordsIn)))
    listener.onProgress(SURVEY_SHARE + progress * (1 - SURVEY_SHARE), tally)
  }
  return {
    tally,
    remarks: [...table.remarks, ...ignoredColumns(table, mapping), ...decided, ...noted.all()]
  }
}
