import type { Invalid } from '../core/index.ts'
import type { MessageKey, Values } from './messages/translate.ts'

export type RefusalCode = MessageKey extends infer Key
  ? Key extends `refusal.${infer Code}`
    ? Code
    : never
  : never

/** Why main would not do something. The page puts it into the clerk's language. */
export interface Refusal {
  readonly code: RefusalCode
  readonly values?: Values
  /** The field of the call's input that is at fault. */
  readonly field?: string
  /** For a number that did not check out. */
  readonly verdict?: Invalid
}
