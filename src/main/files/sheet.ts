import type { Remark } from '../../shared/files.ts'

/** A number comes only from an xlsx, where it needs no reading. A date there comes as ISO text. */
export type Cell = string | number

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  readonly number: number
  readonly cells: readonly Cell[]
}

export interface Batch {
  readonly rows: readonly SheetRow[]
  /** How much of the file has been read, from 0 to 1. */
  readonly progress: number
}

/** One way to see a file as rows: one of a workbook's sheets, or a text cut at one separator. */
export interface Sheet {
  readonly remarks: readonly Remark[]
  /** Its first rows, to look for the header in. */
  readonly top: readonly SheetRow[]
  /** It may be gone through more than once. */
  readonly batches: () => AsyncGenerator<Batch>
}

export const TOP_ROWS = 60
