/** What a scanner adds to a code: a prefix that names the kind of barcode, and perhaps an add-on. */
import { gtin } from '../schemes/gtin.ts'
import { expandUpcE } from './upc-e.ts'

export interface Scanned {
  readonly text: string
  /** What the prefix tells that the text alone would not. */
  readonly kind?: 'ean-8' | 'upc-e' | 'gs1' | 'add-on'
}

const GS1_PREFIXES = [']C1', ']e0', ']d2', ']Q3', ']J1']

function withoutAimPrefix(prefix: string, rest: string): Scanned {
  // A magazine's issue or a book's price follows the item's own number, and means nothing to a till.
  const text = rest.replace(/\]E[12]\d{2,5}$/, '')
  if (prefix === ']E1' || prefix === ']E2') return { text, kind: 'add-on' }
  if (prefix === ']E3') return { text: text.slice(0, 13) }
  if (prefix === ']E4') return { text, kind: 'ean-8' }
  return GS1_PREFIXES.includes(prefix) ? { text, kind: 'gs1' } : { text }
}

/** Zebra uses the same letters otherwise, so one goes only where the rest bears it out. */
function withoutLabelLetters(frame: string): Scanned | undefined {
  const [, label, text = ''] = /^(?:S08)?(FF|F|A|E|R4)(\d+)$/.exec(frame) ?? []
  const holds = (length: number, digits = text): boolean =>
    digits.length === length && gtin.isValid(digits)
  if ((label === 'A' && holds(12)) || (label === 'F' && holds(13))) return { text }
  if (label === 'FF' && holds(8)) return { text, kind: 'ean-8' }
  if (label === 'E' && holds(12, expandUpcE(text) ?? '')) return { text, kind: 'upc-e' }
  if (label !== 'R4') return undefined
  if (holds(14)) return { text }
  return text.startsWith('01') && holds(14, text.slice(2, 16)) ? { text, kind: 'gs1' } : undefined
}

export function readSymbol(frame: string): Scanned {
  const [, prefix, rest = ''] = /^(\][A-Za-z][\dA-Za-z])([^]*)$/.exec(frame) ?? []
  return prefix ? withoutAimPrefix(prefix, rest) : (withoutLabelLetters(frame) ?? { text: frame })
}
