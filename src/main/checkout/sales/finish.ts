import { receiptOf } from '../../../shared/checkout/printouts.ts'
import type { Shift } from '../../../shared/checkout/shift.ts'
import { deedOf } from '../../../shared/deed.ts'
import type { Printout } from '../../../shared/printout.ts'
import { voiceAt, type Counter } from '../../counter.ts'
import { openDrawerOnceSaved, printOnceSaved } from '../../devices/printing.ts'
import { found } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { operatorAt } from '../../staff/authorise.ts'
import { requireSoundClock } from '../clock.ts'
import { concede } from '../exceptions/concede.ts'
import { requireShift } from '../shifts/shifts.ts'
import { insertSale, saleById, type NewSale } from './sales.ts'

/** A receipt has one original. Every later one is marked as a copy, and recorded. */
export function issueReceipt(counter: Counter, id: string, asCopy = false): Printout {
  const { store } = counter
  const sale = found(saleById(store, id))
  const isCopy = store.run('INSERT OR IGNORE INTO printed VALUES (?)', id) === 0 || asCopy
  if (isCopy)
    concede(counter, { kind: 'reprinted', basketId: id, deed: deedOf(`#${sale.receiptNumber}`) })
  return receiptOf(voiceAt(counter), settingsOf(store), sale, isCopy)
}

/** Saves a sale of any kind, and then opens the drawer and prints. */
export function finishSale(
  counter: Counter,
  sale: NewSale,
  shift: Shift = requireShift(counter.store)
): void {
  const { store, devices } = counter
  requireSoundClock(store)
  insertSale(store, sale, { shift, staffId: operatorAt(counter).id })
  const movesCash = sale.tenders.some(({ kind, amount }) => kind === 'cash' && amount !== 0)
  if (movesCash && sale.kind !== 'correction') openDrawerOnceSaved(counter)
  if (settingsOf(store).printsEverySale && devices.ofKind('printer'))
    printOnceSaved(counter, issueReceipt(counter, sale.id))
}
