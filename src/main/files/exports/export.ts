import { writeDecimal } from '../../../shared/decimal.ts'
import type { ExportedList } from '../../../shared/files/lists.ts'
import type { Store } from '../../store/store.ts'
import type { Figure, OutCell } from '../csv.ts'

/** One list as rows. */
export interface Export {
  /** Pages are stretches of this table's row numbers. */
  readonly table: string
  readonly headers: readonly string[]
  readonly rows: (store: Store, page: Bounds) => OutCell[][]
}

/** One page's row numbers, and then the moments between which its rows were made. */
export type Bounds = readonly [from: number, to: number, since: string, until: string]

/** The condition for one page. It takes its bounds. */
export function within(table: string): string {
  return `WHERE ${table}.rowid > ? AND ${table}.rowid <= ? AND +${table}.created_at BETWEEN ? AND ?`
}

export function figure(units: number, decimals: number): Figure {
  return { figure: writeDecimal(units, decimals) }
}

export type Exports = Readonly<Record<ExportedList, Export>>
