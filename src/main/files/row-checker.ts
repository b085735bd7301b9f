import type { FileJob, RefusedRow } from '../../shared/files/files.ts'
import type { ImportedList } from '../../shared/files/lists.ts'
import { masked, mayBeCard } from '../../shared/masking.ts'
import { refused, Refused } from '../refused.ts'
import { settingsOf } from '../setup/settings.ts'
import type { Store } from '../store/store.ts'
import { isBlank, isError } from './cells.ts'
import type { FileConventions } from './conventions.ts'
import { LISTS } from './lists/all.ts'
import type { List, ReadingContext } from './lists/list.ts'
import { nonRecord, type Layout } from './non-records.ts'
import { RowRemarks } from './row-remarks.ts'
import { Row, type Reading } from './row.ts'
import { SeenKeys } from './seen-keys.ts'
import type { SheetRow } from './sheet.ts'
import type { Table } from './table.ts'

/** How many rows of each effect are shown before and after. */
const SHOWN = { changed: 100, added: 10 }

interface Setting {
  readonly store: Store
  readonly table: Table
  readonly conventions: FileConventions
  readonly onRefused: (refused: RefusedRow, row: SheetRow) => void
}

/** Turns one file's rows into records, and keeps count of what saving them would do. */
export class RowChecker {
  readonly tally = { added: 0, changed: 0, same: 0, refused: 0 }
  readonly noted = new RowRemarks()
  readonly changes: FileJob['changes'][number][] = []
  readonly #seen = new SeenKeys()
  readonly #setting: Setting
  readonly #list: List<unknown>
  readonly #reading: Reading
  readonly #layout: Layout
  readonly #context: ReadingContext

  constructor(setting: Setting, { list, isDemo }: { list: ImportedList; isDemo: boolean }) {
    const { mapping, headers } = setting.table
    this.#setting = setting
    this.#list = LISTS[list]
    this.#context = { settings: settingsOf(setting.store), isDemo }
    this.#reading = {
      mapping,
      conventions: setting.conventions,
      onLostZeros: (column, row) => this.noted.note('zeros', this.#headerOf(column) ?? column, row)
    }
    this.#layout = {
      headers,
      used: Object.values(mapping),
      telling: this.#list.telling.flatMap((column) => mapping[column] ?? []),
      nameAt: mapping[this.#list.nameColumn] ?? -1,
      hasHeadings: this.#list.hasHeadings ?? false
    }
  }

  /** The row's record, unless it is none, or is refused, or would change nothing. */
  recordsIn(row: SheetRow): unknown[] {
    const passedOver = nonRecord(row, this.#layout)
    if (passedOver) {
      this.noted.note(passedOver, '', row.number)
      return []
    }
    try {
      this.#refuseBroken(row)
      return this.#compared(this.#list.read(new Row(row, this.#reading), this.#context), row.number)
    } catch (error) {
      if (!(error instanceof Refused)) throw error
      const { refusal } = error
      this.tally.refused++
      const column = this.#headerOf(refusal.field)
      this.#setting.onRefused({ row: row.number, name: this.#nameIn(row), column, refusal }, row)
      return []
    }
  }

  close(): void {
    this.#seen.close()
  }

  #compared(record: unknown, row: number): unknown[] {
    const { store } = this.#setting
    this.#refuseTwin(record, row)
    const effect = this.#list.compare(store, record)
    this.tally[effect]++
    if (effect === 'same') return []
    const caution = this.#list.cautionOn?.(store, record, effect)
    if (caution) this.noted.note(caution.remark, this.#headerOf(caution.column) ?? '', row)
    if (this.tally[effect] <= SHOWN[effect])
      this.changes.push({
        row,
        isNew: effect === 'added',
        deed: this.#list.describe(store, record)
      })
    return [record]
  }

  #refuseBroken({ number, cells }: SheetRow): void {
    const { headers, room } = this.#setting.table
    const error = cells.findIndex(isError)
    if (error >= 0 && error < headers.length)
      throw refused('errorCell', { text: `${headers[error]}, ${cells[error]}` })
    const beyond = cells.findIndex((cell, place) => place >= headers.length && !isBlank(cell))
    if (beyond < 0) return
    // An unquoted 18,90 would otherwise be read as 18, and push the later columns along.
    const isWords = /\p{L}{2}/u.test(String(cells[beyond]))
    const isNote =
      room === Infinity || (isWords && (cells.length <= room || beyond > headers.length))
    if (!isNote) throw refused('extraCells')
    this.noted.note('margin', '', number)
  }

  #refuseTwin(record: unknown, row: number): void {
    const keys = this.#list.keysOf(record)
    const first = keys.map((key) => this.#seen.rowOf(key)).find(Boolean)
    if (first) throw refused('duplicateRow', { first, second: row })
    for (const key of keys) this.#seen.add(key, row)
    if (this.#list.aliasOf) this.#seen.add(this.#list.aliasOf(record), row)
  }

  #nameIn({ cells }: SheetRow): string {
    const { mapping } = this.#reading
    const parts = [mapping[this.#list.nameColumn], mapping.surname].map(
      (place) => cells[place ?? -1] ?? ''
    )
    const name = parts
      .join(' ')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .slice(0, 60)
    return mayBeCard(name) || /\d{7}/.test(name) ? masked(name) : name
  }

  #headerOf(column = ''): string | null {
    const mapping: Readonly<Record<string, number | undefined>> = this.#reading.mapping
    return this.#setting.table.headers[mapping[column] ?? -1] ?? null
  }
}
