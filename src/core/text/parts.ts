/** For numbers written in several parts, each of which is padded and judged on its own. */
import { span, type Fault, type Field, type Reason, type Span } from '../verdict.ts'
import { compact, DIGITS, LETTERS, plain } from './characters.ts'
import { alphabetOf, foreignFault, isReadable, locate, read, unreadableFault } from './reader.ts'

export interface Part {
  readonly field: Field
  /** As typed, so that an index into it is an index into the whole text, less `offset`. */
  readonly text: string
  readonly offset: number
}

const ALPHANUMERIC = alphabetOf(DIGITS + LETTERS)

/** What makes a text unfit to be split into parts at all. */
export function textFault(text: string): Fault | undefined {
  if (!isReadable(text)) return unreadableFault(text)
  const count = read(text, ALPHANUMERIC)
  if (count < 0) return foreignFault(text, ~count)
  return count === 0 ? { reason: 'empty', span: span(0, 0) } : undefined
}

/** Plain ASCII of the same length as the text. An invisible mark becomes a dot, which parts nothing. */
export function flattened(text: string): string {
  return text.replace(/[^]/g, (character) => plain(character) || '.')
}

/** One part for each capturing group of a pattern that has the `d` flag and always matches. */
export function split<const Fields extends readonly Field[]>(
  text: string,
  pattern: RegExp,
  fields: Fields
): Record<Fields[number], Part> {
  const groups = pattern.exec(flattened(text))?.indices
  const parts = fields.map((field, i) => {
    const [start, end] = groups?.[i + 1] ?? [text.length, text.length]
    return [field, { field, text: text.slice(start, end), offset: start }]
  })
  return Object.fromEntries(parts) as Record<Fields[number], Part>
}

/** Where some of a part's characters stand in the whole text. Left out, all of them. */
export function spanIn(part: Part, characters: Span = span(0, part.text.length)): Span {
  const { start, end } = locate(part.text, characters)
  return span(part.offset + start, part.offset + end)
}

export function faultIn(part: Part, reason: Reason, characters?: Span): Fault {
  return { ...reason, span: spanIn(part, characters), fields: [part.field] }
}

/** Drops surplus leading zeros and adds missing ones. Too many other digits are left as they are. */
export function zeroPadded(digits: string, width: number): string {
  return digits.replace(/^0+/, '').padStart(width, '0')
}

/** What is wrong with a part whose first characters, `digits`, should fit in `width` digits. */
export function digitsFault(
  part: Part,
  width: number,
  digits: string = compact(part.text)
): Fault | undefined {
  if (digits === '') return faultIn(part, { reason: 'missing-part' })
  const letter = digits.search(/\D/)
  if (letter >= 0) {
    return faultIn(part, { reason: 'digit-expected', character: digits[letter]! }, span(letter))
  }
  const count = zeroPadded(digits, width).length
  return count > width ? faultIn(part, { reason: 'too-long', count, limit: width }) : undefined
}
