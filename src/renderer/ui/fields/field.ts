import type { HTMLInputAttributes } from 'svelte/elements'
import type { Span } from '../../../core/index.ts'
import type { Tone } from '../feedback/tone.ts'

/** What a box has to say of its text. A bad remark keeps the form from being saved. */
export interface Remark {
  readonly tone: Tone
  readonly text: string
  /** The characters at fault. */
  readonly span?: Span
  /** Ways out, besides mending the text. */
  readonly remedies?: readonly Remedy[]
}

interface Remedy {
  readonly text: string
  readonly shortcut: string
  readonly take: () => unknown
}

export interface FieldProps extends Omit<HTMLInputAttributes, 'value' | 'prefix'> {
  label: string
  value: string
  /** Shown beneath while there is no remark. */
  hint?: string
  /**
   * Enter passes over an optional box, unless it is one that the clerk should have `asked` about.
   * One of a list, of which any may be left empty, is `unmarked`, or `counted` if Enter stops at each.
   */
  optional?: boolean | 'asked' | 'unmarked' | 'counted'
  /** The caret starts here. */
  first?: boolean
  /** Large, evenly spaced characters, for a number that is compared with a document. */
  large?: boolean
  /** For a large number that is also very long. */
  compact?: boolean
  /** Shown inside the box: a currency's sign before the figure, or a unit after it. */
  sign?: string
  suffix?: string
  /** Called once for each text that the box has kept from being saved. */
  onmistyped?: () => unknown
  format?: (text: string) => string
  /** `isDoneTyping` is false while the clerk may still be typing. */
  judge?: (text: string, isDoneTyping: boolean) => Remark | undefined
}

/** A judge for a box whose text is simply right or not. It says nothing while the clerk is typing. */
export function unless(isRight: (text: string) => unknown, text: string): FieldProps['judge'] {
  return (typed, isDoneTyping) =>
    isDoneTyping && !isRight(typed) ? { tone: 'bad', text } : undefined
}
