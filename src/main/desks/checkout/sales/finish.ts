import type { Shift } from '../../../../shared/checkout/shift.ts'
import type { Context } from '../../../office/context.ts'
import { openDrawerOnceSaved } from '../../../office/printing.ts'
import { operatorAt } from '../../../office/staff/authorise.ts'
import { requireSoundClock } from '../clock.ts'
import { issueNote } from '../fiscal/notes/issue.ts'
import { requireShift } from '../shifts/shifts.ts'
import { printSale } from './paper.ts'
import { insertSale, type NewSale } from './sales.ts'

/** Saves a sale of any kind, with its fiscal note if it gets one, and then opens the drawer and prints. */
export function finishSale(
  context: Context,
  sale: NewSale,
  shift: Shift = requireShift(context.store)
): void {
  const { store } = context
  requireSoundClock(store)
  insertSale(store, sale, { shift, staffId: operatorAt(context).id })
  const note = sale.kind === 'sale' ? issueNote(store, sale) : undefined
  const movesCash = sale.tenders.some(({ kind, amount }) => kind === 'cash' && amount !== 0)
  if (movesCash && sale.kind !== 'correction') openDrawerOnceSaved(context)
  // An online note is printed once the authority has answered.
  if (note?.isOffline !== false) printSale(context, sale.id)
}
