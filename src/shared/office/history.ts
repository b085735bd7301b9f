import type { Instant } from '../dates.ts'
import type { EntryOf } from '../messages/translate.ts'

export type ChangedField = EntryOf<'history'>

/** Both values are kept as they were shown, so that history reads the same whatever changes later. */
export interface FieldChange {
  readonly field: ChangedField
  readonly from: string
  readonly to: string
}

export interface HistoryEntry {
  readonly id: string
  readonly at: Instant
  readonly by: string | null
  readonly changes: readonly FieldChange[]
}

export type FieldTexts = Partial<Record<ChangedField, string>>
