/** What a text means at a till, whether it was scanned, typed or pasted. */
import { gtin } from '../schemes/gtin.ts'
import { compact } from '../text/characters.ts'
import type { Checked, Invalid } from '../verdict.ts'
import { readGs1, type Gs1Facts } from './gs1.ts'
import { readSymbol, type Scanned } from './symbology.ts'
import { expandUpcE } from './upc-e.ts'

export type ItemCode =
  /** Eight digits may be EAN-8 and UPC-E at once, so there may be two numbers to look up. */
  | {
      readonly kind: 'barcode'
      readonly gtins: readonly Checked<'gtin'>[]
      readonly facts?: Gs1Facts
    }
  | { readonly kind: 'mistyped'; readonly text: string; readonly verdict: Invalid }
  | { readonly kind: 'broken-gs1' }
  | { readonly kind: 'other'; readonly text: string }

/** Anything shorter is taken for a shop's own short code. */
const SHORTEST_BARCODE = 7

/** An EAN-13 or a UPC-A, run together with an add-on of two or five digits. Fourteen is a carton. */
const LENGTH_WITHOUT_ADD_ON: Record<number, number> = { 15: 13, 17: 12, 18: 13 }

function barcodeOf(text: string, readings: (string | undefined)[], facts?: Gs1Facts): ItemCode {
  const verdicts = readings.filter((each) => each !== undefined).map((each) => gtin.check(each))
  const gtins = verdicts.flatMap((verdict) => (verdict.status === 'valid' ? [verdict.value] : []))
  const verdict = verdicts.find((each) => each.status === 'invalid')
  return gtins.length === 0 && verdict
    ? { kind: 'mistyped', text, verdict }
    : { kind: 'barcode', gtins, facts }
}

function readDigits({ text, kind }: Scanned): ItemCode {
  const digits = compact(text)
  const expanded = kind === 'ean-8' ? undefined : expandUpcE(digits)
  if (kind === 'upc-e') return barcodeOf(text, [expanded])
  const main = digits.slice(0, LENGTH_WITHOUT_ADD_ON[digits.length] ?? 0)
  return barcodeOf(text, gtin.isValid(main) ? [main] : [text, expanded])
}

function isGs1({ text, kind }: Scanned): boolean {
  // eslint-disable-next-line no-control-regex -- GS separates the elements
  return kind === 'gs1' || /(^|\x1d)01\d{14}|^\x1d|\(01\)|^https?:\/\/.*\/01\/\d{8}/i.test(text)
}

export function readItemCode(frame: string): ItemCode {
  const symbol = readSymbol(frame.trim())
  if (isGs1(symbol)) {
    const facts = readGs1(symbol.text)
    if (facts) return barcodeOf(facts.gtin, [facts.gtin], facts)
    if (symbol.kind === 'gs1' || /\D/.test(symbol.text)) return { kind: 'broken-gs1' }
  }
  // Unmarked, and with the item's number not first. Only its check digit tells it from another long code.
  const unmarked = /^\d{2}.{4,}01\d{14}/.test(symbol.text) ? readGs1(symbol.text) : undefined
  if (unmarked && gtin.isValid(unmarked.gtin))
    return barcodeOf(unmarked.gtin, [unmarked.gtin], unmarked)
  // One stray character among digits is a slip of the finger, and not a name.
  const characters = compact(symbol.text)
  const isNumber = characters.length >= SHORTEST_BARCODE && /^\d*\D?\d*$/.test(characters)
  return isNumber ? readDigits(symbol) : { kind: 'other', text: symbol.text }
}
