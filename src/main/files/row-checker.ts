import type { ImportedList, Mapping, RefusedRow } from '../../shared/files.ts'
import type { Settings } from '../../shared/settings.ts'
import { Refused, refused } from '../refused.ts'
import { settingsOf } from '../setup/settings.ts'
import type { Store } from '../store/store.ts'
import type { Doubts } from './doubts.ts'
import { LISTS } from './lists/all.ts'
import type { List } from './lists/list.ts'
import { RowRemarks } from './row-remarks.ts'
import { Row, type Reading } from './row.ts'
import { SeenKeys } from './seen-keys.ts'
import type { SheetRow } from './sheet.ts'

interface Setting {
  readonly store: Store
  readonly headers: readonly string[]
  readonly doubts: Doubts
  readonly onRefused: (refused: RefusedRow, row: SheetRow) => void
}

/** Turns one file's rows into records, and keeps count of what saving them would do. */
export class RowChecker {
  readonly tally = { added: 0, changed: 0, same: 0, refused: 0 }
  readonly noted = new RowRemarks()
  readonly #seen = new SeenKeys()
  readonly #setting: Setting
  readonly #list: List<unknown>
  readonly #reading: Reading
  readonly #context: { settings: Settings; isDemo: boolean }

  constructor(
    setting: Setting,
    { list, mapping, isDemo }: { list: ImportedList; mapping: Mapping; isDemo: boolean }
  ) {
    this.#setting = setting
    this.#list = LISTS[list]
    this.#context = { settings: settingsOf(setting.store), isDemo }
    this.#reading = {
      mapping,
      width: setting.headers.length,
      doubts: setting.doubts,
      onLostZeros: (column, row) => this.noted.note('zeros', this.#headerOf(column) ?? column, row)
    }
  }

  /** The row's record, unless it is refused or would change nothing. */
  recordsIn(row: SheetRow): unknown[] {
    const { store, onRefused } = this.#setting
    try {
      const record = this.#list.read(new Row(row, this.#reading), this.#context)
      this.#refuseTwin(record, row.number)
      const effect = this.#list.compare(store, record)
      this.tally[effect]++
      const caution = this.#list.cautionOn?.(store, record, effect)
      if (caution) this.noted.note(caution.remark, this.#headerOf(caution.column) ?? '', row.number)
      return effect === 'same' ? [] : [record]
    } catch (error) {
      if (!(error instanceof Refused)) throw error
      const { refusal } = error
      this.tally.refused++
      onRefused({ row: row.number, column: this.#headerOf(refusal.field), refusal }, row)
      return []
    }
  }

  close(): void {
    this.#seen.close()
  }

  #refuseTwin(record: unknown, row: number): void {
    const keys = this.#list.keysOf(record)
    const first = keys.map((key) => this.#seen.rowOf(key)).find(Boolean)
    if (first) throw refused('duplicateRow', { first, second: row })
    for (const key of keys) this.#seen.add(key, row)
    if (this.#list.aliasOf) this.#seen.add(this.#list.aliasOf(record), row)
  }

  #headerOf(column = ''): string | null {
    return this.#setting.headers[this.#reading.mapping[column] ?? -1] ?? null
  }
}
