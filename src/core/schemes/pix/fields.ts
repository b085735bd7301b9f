/** A BR Code is a row of fields, each a two-digit tag, a two-digit length and a value. */
import { span, type Span } from '../../verdict.ts'

export interface PixField {
  readonly tag: string
  readonly value: string
  readonly span: Span
}

export interface PixFields {
  readonly fields: readonly PixField[]
  /** Where the reading stopped, if not at the end, and whether more text could put that right. */
  readonly rest?: { readonly at: number; readonly isCutShort: boolean }
}

export function readFields(text: string): PixFields {
  const fields: PixField[] = []
  for (let at = 0; at < text.length;) {
    const head = text.slice(at, at + 4)
    if (/\D/.test(head)) return { fields, rest: { at, isCutShort: false } }
    const end = at + 4 + Number(head.slice(2))
    if (end > text.length) return { fields, rest: { at, isCutShort: true } }
    fields.push({ tag: head.slice(0, 2), value: text.slice(at + 4, end), span: span(at, end) })
    at = end
  }
  return { fields }
}

export function writeField(tag: string, value: string): string {
  return tag + String(value.length).padStart(2, '0') + value
}
