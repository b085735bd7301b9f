/** What the desks make of a scan that goes into a box. */
import { readItemCode } from '../../core/codes/item-code.ts'
import { LIMITS } from '../../shared/limits.ts'

/** A 2D code may be long, and hold separators that no search takes. */
export function asSearch(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').slice(0, LIMITS.name)
}

/** The item's number, out of whatever else its code carries. */
export function barcodeIn({ frame, text }: { frame: string; text: string }): string {
  const code = readItemCode(frame)
  return (code.kind === 'barcode' ? code.gtins[0] : undefined) ?? asSearch(text)
}
