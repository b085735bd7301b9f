/** The codes that an item may be given. */
import { readItemCode } from '../../../../core/codes/item-code.ts'
import { expandUpcE } from '../../../../core/codes/upc-e.ts'
import { gtin, type Checked, type Verdict } from '../../../../core/index.ts'
import { compact } from '../../../../core/text/characters.ts'
import { pluOf } from '../../../../shared/checkout/product.ts'
import type { Code } from '../../../../shared/devices/readings.ts'
import { accepted, refused } from '../../../base/refused.ts'
import { nextInRuns } from '../../../lanes/numbers.ts'
import { numberBox, type Box } from '../../../numbers/recheck.ts'
import type { Store } from '../../../store/store.ts'
import { keyOf, productByPlu, productsWithBarcodes } from './products.ts'

/** A UPC-E is kept as the UPC-A that it stands for. */
function readBarcode(text: string): Verdict<'gtin'> {
  const verdict = gtin.check(text)
  const upcA = verdict.status === 'invalid' ? expandUpcE(compact(text)) : undefined
  return upcA && gtin.isValid(upcA) ? gtin.check(upcA) : verdict
}

export function checkedBarcode(text: string, field: string): Checked<'gtin'> {
  return accepted(readBarcode(text), field).value
}

/** The boxes of an item's form whose barcodes it does not have yet. */
export function newBarcodeBoxes(
  typed: readonly { text: string; field: string }[],
  label: string,
  known: readonly Checked<'gtin'>[]
): Box[] {
  const read = (text: string): string | undefined => {
    const verdict = readBarcode(text)
    return verdict.status === 'valid' ? keyOf(verdict.value) : undefined
  }
  const fromScan = ({ frame }: Code): string | undefined => {
    const code = readItemCode(frame)
    return code.kind === 'barcode' ? code.gtins[0] : undefined
  }
  return typed
    .map(({ text, field }) => ({ ...numberBox(field, text, () => gtin, label), read, fromScan }))
    .filter(({ text }) => !known.some((barcode) => keyOf(barcode) === read(text)))
}

export function freeBarcode(
  store: Store,
  text: string,
  field: string,
  ownId?: string
): Checked<'gtin'> {
  const barcode = checkedBarcode(text, field)
  const owner = productsWithBarcodes(store, [barcode]).find(({ id }) => id !== ownId)
  if (owner) throw refused('codeTaken', { name: owner.name }).at(field)
  return barcode
}

export function checkedPlu(text: string): string | null {
  const plu = text.trim() === '' ? null : pluOf(text)
  if (plu === undefined) throw refused('notAPlu').at('plu')
  return plu
}

export function freePlu(store: Store, text: string, ownId?: string): string | null {
  const plu = checkedPlu(text)
  const owner = plu === null ? undefined : productByPlu(store, plu)
  if (owner && owner.id !== ownId) throw refused('codeTaken', { name: owner.name }).at('plu')
  return plu
}

/** GS1 keeps 04 for use within a company. Unlike 2, no scale's label starts with it. */
const OWN_PREFIX = '04'

export function nextOwnCode(store: Store): Checked<'gtin'> {
  for (;;) {
    const serial = String(nextInRuns(store, 'own-code', 10 ** 8)).padStart(10, '0')
    const { value } = accepted(gtin.complete(OWN_PREFIX + serial), 'barcodes')
    if (productsWithBarcodes(store, [value]).length === 0) return value
  }
}
