import type { ColumnName, RowsRemark } from '../../../shared/files.ts'
import type { Settings } from '../../../shared/settings.ts'
import type { Store } from '../../store/store.ts'
import type { Notation } from '../doubts.ts'
import type { Row } from '../row.ts'

type Effect = 'added' | 'changed' | 'same'

/** A kind of record that can be imported. A record is plain data, since it is staged as JSON. */
export interface List<Record> {
  /** The file must have one column of each group. */
  readonly needs: readonly (readonly ColumnName[])[]
  readonly notations: Partial<{ [Column in ColumnName]: Notation }>
  read(row: Row, context: { settings: Settings; isDemo: boolean }): Record
  /** No two rows of a file may share one of these. */
  keysOf(record: Record): (string | number)[]
  /** The key by which a later row that has no number of its own would be taken for this record. */
  aliasOf?(record: Record): string
  /** Where it falls in the list's main index, if the order of saving does not matter. */
  sortKeyOf?(this: void, record: Record): number
  /** What saving it would do. It throws where the record clashes with one on file. */
  compare(store: Store, record: Record): Effect
  /** For a record that is sound, and yet looks like a slip. */
  cautionOn?(
    store: Store,
    record: Record,
    effect: Effect
  ): { remark: RowsRemark; column: ColumnName } | undefined
  save(store: Store, record: Record): void
}
