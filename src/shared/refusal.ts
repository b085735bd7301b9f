import type { Invalid } from '../core/index.ts'
import type { Deed } from './deed.ts'
import type { EntryOf, Values } from './messages/translate.ts'
import type { Question } from './recheck.ts'

export type RefusalCode = EntryOf<'refusal'>

/** Why main would not do something. The page puts it into the clerk's language. */
export interface Refusal {
  readonly code: RefusalCode
  readonly values?: Values
  /** The field of the call's input that is at fault. */
  readonly field?: string
  /** For a number that did not check out. */
  readonly verdict?: Invalid
  /** What a manager must approve before the call can go through. */
  readonly deed?: Deed
  /** What must be typed again before the call can go through. */
  readonly questions?: readonly Question[]
}
