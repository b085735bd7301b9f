import { pluOf } from '../../shared/checkout/product.ts'
import { ask } from '../station/link.svelte.ts'

/** `3*` before a code, or before a scan, sells three. */
const TIMES = /^\s*([\d.,]{1,12})\s*(?:[*×]|x(?=\d|$))/i

/** What has been typed into a scan box. */
export function entryIn(text: string): {
  readonly sought: string
  readonly quantity: string | undefined
} {
  return { sought: text.replace(TIMES, '').trim(), quantity: TIMES.exec(text)?.[1] }
}

/** A barcode has a run of digits. Any other text that has a letter is a name, unless it is an item's own code. */
export async function isName(text: string): Promise<boolean> {
  if (!/\p{L}/u.test(text) || /\d{6}/.test(text)) return false
  return !pluOf(text) || !(await ask('products.lookUp', { code: text })).ok
}
