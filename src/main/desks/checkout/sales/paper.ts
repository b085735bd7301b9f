import { receiptOf, tillBlocks } from '../../../../shared/checkout/printouts.ts'
import type { Sale } from '../../../../shared/checkout/sale.ts'
import { deedOf } from '../../../../shared/deed.ts'
import { RULE, type Printout } from '../../../../shared/printout.ts'
import { found } from '../../../base/refused.ts'
import { voiceAt, type Context } from '../../../office/context.ts'
import { printOnceSaved } from '../../../office/printing.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import { concede } from '../exceptions/concede.ts'
import { danfeOf, hasDanfe } from '../fiscal/danfe.ts'
import { noteOfSale } from '../fiscal/notes/notes.ts'
import { saleById } from './sales.ts'

/** What the customer is handed: the note's DANFE with the till's own lines beneath, or else the receipt. */
export function paperOf(
  context: Context,
  sale: Sale,
  as: 'original' | 'copy' | 'shops' = 'original'
): Printout {
  const { store } = context
  const [voice, settings, note] = [voiceAt(context), settingsOf(store), noteOfSale(store, sale.id)]
  if (!note || !hasDanfe(note)) return receiptOf(voice, settings, sale, as === 'copy')
  return [
    ...danfeOf(store, note, as === 'shops'),
    RULE,
    ...tillBlocks(voice, settings, sale, as === 'copy')
  ]
}

/** A receipt has one original. Every later one is marked as a copy, and recorded. */
export function issueReceipt(context: Context, id: string, asCopy = false): Printout {
  const { store } = context
  const sale = found(saleById(store, id))
  const isCopy = store.run('INSERT OR IGNORE INTO printed VALUES (?)', id) === 0 || asCopy
  if (isCopy)
    concede(context, { kind: 'reprinted', basketId: id, deed: deedOf(`#${sale.receiptNumber}`) })
  return paperOf(context, sale, isCopy ? 'copy' : 'original')
}

/** An offline note is printed whatever the setting, and once more for the shop: the authority has no record of it yet. */
export function printSale(context: Context, id: string): void {
  const { store, devices } = context
  const isOffline = noteOfSale(store, id)?.isOffline
  if (!devices.ofKind('printer') || !(isOffline || settingsOf(store).printsEverySale)) return
  printOnceSaved(context, issueReceipt(context, id))
  if (isOffline) printOnceSaved(context, paperOf(context, found(saleById(store, id)), 'shops'))
}
