import { receiptOf } from '../../../shared/checkout/printouts.ts'
import { voiceAt, type Counter } from '../../counter.ts'
import { openDrawerOnceSaved, printOnceSaved } from '../../devices/printing.ts'
import { found } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { operatorAt } from '../../staff/authorise.ts'
import { requireShift } from '../shifts/shifts.ts'
import { insertSale, saleById, type NewSale } from './sales.ts'

/** Saves a sale or a return, and then opens the drawer and prints. */
export function finishSale(counter: Counter, sale: NewSale): void {
  const { store } = counter
  const settings = settingsOf(store)
  insertSale(store, sale, { shift: requireShift(store), staffId: operatorAt(counter).id })
  if (sale.tenders.some(({ kind, amount }) => kind === 'cash' && amount !== 0))
    openDrawerOnceSaved(counter)
  if (settings.printsEverySale) {
    printOnceSaved(counter, receiptOf(voiceAt(counter), settings, found(saleById(store, sale.id))))
  }
}
