import type { saleCalls } from '../../../../shared/checkout/calls/sales.ts'
import { receiptNumberIn, type Sale } from '../../../../shared/checkout/sale.ts'
import { boundsOf, parseDate } from '../../../../shared/dates.ts'
import { found } from '../../../base/refused.ts'
import type { Context, Handlers } from '../../../office/context.ts'
import { printOnRequest } from '../../../office/printing.ts'
import { isManagerAt } from '../../../office/staff/authorise.ts'
import { once } from '../../../store/once.ts'
import type { Store } from '../../../store/store.ts'
import { openShift } from '../shifts/shifts.ts'
import { correctTender } from './correction.ts'
import { issueReceipt } from './finish.ts'
import { cancelSale, takeBack } from './refunds.ts'
import { latestSales, saleById, selectSales, type Listed } from './sales.ts'

function search(store: Store, query: string): Listed[] {
  if (query === '') return latestSales(store)
  const day = parseDate(query)
  if (day)
    return selectSales(
      store,
      'WHERE created_at >= ? AND created_at < ? ORDER BY created_at DESC',
      ...boundsOf(day)
    )
  const number = /^\d+$/.test(query) ? Number(query) : (receiptNumberIn(query) ?? 0)
  return selectSales(store, 'WHERE station_id = ? AND receipt_number = ?', store.stationId, number)
}

function savedOnce<Input extends { key: string }>(
  save: (context: Context, input: Input) => string
): (context: Context, input: Input) => Sale {
  return (context, input) =>
    found(
      saleById(
        context.store,
        once(context.store, input.key, () => save(context, input))
      )
    )
}

export const saleHandlers: Handlers<typeof saleCalls> = {
  'sales.search': (context, { query }) => {
    const uncounted = isManagerAt(context) ? undefined : openShift(context.store)?.id
    return search(context.store, query).map((sale) =>
      sale.shiftId === uncounted ? { ...sale, total: null } : sale
    )
  },

  'sales.get': ({ store }, { id }) => found(saleById(store, id)),

  'sales.print': (context, { id, asCopy }) =>
    printOnRequest(context, issueReceipt(context, id, asCopy)),

  'sales.return': savedOnce(takeBack),
  'sales.cancel': savedOnce(cancelSale),
  'sales.correctTender': savedOnce(correctTender)
}
