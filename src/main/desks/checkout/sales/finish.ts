import { receiptOf } from '../../../../shared/checkout/printouts.ts'
import type { Shift } from '../../../../shared/checkout/shift.ts'
import { deedOf } from '../../../../shared/deed.ts'
import type { Printout } from '../../../../shared/printout.ts'
import { found } from '../../../base/refused.ts'
import { voiceAt, type Context } from '../../../office/context.ts'
import { openDrawerOnceSaved, printOnceSaved } from '../../../office/printing.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import { operatorAt } from '../../../office/staff/authorise.ts'
import { requireSoundClock } from '../clock.ts'
import { concede } from '../exceptions/concede.ts'
import { requireShift } from '../shifts/shifts.ts'
import { insertSale, saleById, type NewSale } from './sales.ts'

/** A receipt has one original. Every later one is marked as a copy, and recorded. */
export function issueReceipt(context: Context, id: string, asCopy = false): Printout {
  const { store } = context
  const sale = found(saleById(store, id))
  const isCopy = store.run('INSERT OR IGNORE INTO printed VALUES (?)', id) === 0 || asCopy
  if (isCopy)
    concede(context, { kind: 'reprinted', basketId: id, deed: deedOf(`#${sale.receiptNumber}`) })
  return receiptOf(voiceAt(context), settingsOf(store), sale, isCopy)
}

/** Saves a sale of any kind, and then opens the drawer and prints. */
export function finishSale(
  context: Context,
  sale: NewSale,
  shift: Shift = requireShift(context.store)
): void {
  const { store, devices } = context
  requireSoundClock(store)
  insertSale(store, sale, { shift, staffId: operatorAt(context).id })
  const movesCash = sale.tenders.some(({ kind, amount }) => kind === 'cash' && amount !== 0)
  if (movesCash && sale.kind !== 'correction') openDrawerOnceSaved(context)
  if (settingsOf(store).printsEverySale && devices.ofKind('printer'))
    printOnceSaved(context, issueReceipt(context, sale.id))
}
