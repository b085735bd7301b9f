import type { FileRemark, RowsRemark } from '../../shared/files/files.ts'

const ROWS_NAMED = 20

/** Gathers the rows of which the same thing is to be said, so that it is said once. */
export class RowRemarks {
  readonly #remarks = new Map<
    string,
    { remark: RowsRemark; column: string; count: number; rows: number[] }
  >()

  note(remark: RowsRemark, column: string, row: number): void {
    const noted = this.#remarks.get(remark + column) ?? { remark, column, count: 0, rows: [] }
    if (noted.count++ < ROWS_NAMED) noted.rows.push(row)
    this.#remarks.set(remark + column, noted)
  }

  all(): FileRemark[] {
    return [...this.#remarks.values()].map((noted) => ({
      ...noted,
      rows: noted.rows.join(', ') + (noted.count > ROWS_NAMED ? '…' : '')
    }))
  }
}
