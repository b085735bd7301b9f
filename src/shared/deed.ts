/** What somebody did or wants to do, as a manager is shown it and as the audit log keeps it. */
import { translate, type MessageKey, type Voice } from './messages/translate.ts'

/** Text as it was shown, or messages, which each reader gets in their own language. */
export type Words = string | { readonly key: MessageKey } | readonly Words[]

export type Change = readonly [what: Words, before: Words, after: Words]

export interface Deed {
  readonly subject: Words
  readonly changes: readonly Change[]
  /** What a manager should know before agreeing. */
  readonly warnings?: readonly Words[]
}

export function said(key: MessageKey): Words {
  return { key }
}

export function yesOrNo(isSo: boolean): Words {
  return said(isSo ? 'common.yes' : 'common.no')
}

/** What stays as it was is left out. */
export function deedOf(subject: Words, ...changes: readonly Change[]): Deed {
  const differs = ([, before, after]: Change): boolean =>
    JSON.stringify(before) !== JSON.stringify(after)
  return { subject, changes: changes.filter(differs) }
}

/** Two views of one thing, each a list of the same facts. There is no first view of a new thing. */
export function changesBetween(
  before: readonly (readonly [Words, Words])[] | undefined,
  after: readonly (readonly [Words, Words])[]
): Change[] {
  return after.map(([what, value], i) => [what, before?.[i]?.[1] ?? '', value])
}

export function listOf(items: readonly Words[], between = ', '): Words {
  return items.flatMap((item, i) => (i === 0 ? [item] : [between, item]))
}

export function wordsText(voice: Voice, words: Words): string {
  if (typeof words === 'string') return words
  if ('key' in words) return translate(voice.language, words.key)
  return words.map((each) => wordsText(voice, each)).join('')
}

/** On one line, for the export and the search. */
export function deedText(voice: Voice, { subject, changes, warnings = [] }: Deed): string {
  const parts = changes.map(([what, before, after]) => [
    what,
    ': ',
    before || '—',
    ' → ',
    after || '—'
  ])
  return wordsText(voice, listOf([subject, ...parts, ...warnings].filter(Boolean)))
}
