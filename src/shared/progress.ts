import type { EntryOf } from './messages/translate.ts'

/** How far some long work has come. */
export interface Progress {
  readonly step: EntryOf<'progress'>
  /** From 0 to 1, where that can be told. */
  readonly share?: number
}
