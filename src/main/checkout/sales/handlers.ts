import { uuidv7 } from 'uuidv7'
import { totalOf, type SoldLine } from '../../../shared/checkout/basket.ts'
import { receiptOf } from '../../../shared/checkout/printouts.ts'
import {
  receiptNumberIn,
  refundOf,
  type Sale,
  type SaleSummary
} from '../../../shared/checkout/sale.ts'
import { inCash, tendersIn } from '../../../shared/checkout/tender.ts'
import type { ParsedInputOf } from '../../../shared/contract/calls.ts'
import type { saleCalls } from '../../../shared/contract/sales.ts'
import { boundsOf, parseDate } from '../../../shared/dates.ts'
import { formatMoney, sum } from '../../../shared/money.ts'
import { voiceAt, type Counter, type Handlers } from '../../counter.ts'
import { printOnRequest } from '../../devices/printing.ts'
import { found, refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { audit } from '../../staff/audit.ts'
import { requireManager } from '../../staff/authorise.ts'
import { once } from '../../store/once.ts'
import type { Store } from '../../store/store.ts'
import { finishSale } from './finish.ts'
import { latestSales, saleById, selectSales } from './sales.ts'

type Return = ParsedInputOf<'sales.return'>

function search(store: Store, query: string): SaleSummary[] {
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

function refundLines(sale: Sale, wanted: Return['lines']): SoldLine[] {
  for (const { id } of wanted) found(sale.lines.find((line) => line.id === id))
  return sale.lines.flatMap((line) => {
    const quantity = sum(wanted.filter(({ id }) => id === line.id).map((each) => each.quantity))
    if (quantity > line.quantity - line.returned)
      throw refused('moreThanBought', { name: line.name })
    return quantity > 0 ? [refundOf(line, quantity)] : []
  })
}

function takeBack(counter: Counter, { saleId, lines: wanted, refundBy }: Return): string {
  const sale = found(saleById(counter.store, saleId))
  const settings = settingsOf(counter.store)
  if (sale.returnOf !== null || sale.country !== settings.country) throw refused('notReturnable')
  if (!tendersIn(sale.country).includes(refundBy)) throw refused('notAllowed')
  const lines = refundLines(sale, wanted)
  if (lines.length === 0) throw refused('nothingToReturn')
  const owed = 0 - totalOf(lines)
  const paid = refundBy === 'cash' ? inCash(owed, settings) : owed
  const detail = `#${sale.receiptNumber}, ${formatMoney(paid, settings.country)}`
  requireManager(counter, detail)
  const id = uuidv7()
  const tenders = [{ kind: refundBy, amount: 0 - paid, card: null, authorisation: null }]
  finishSale(counter, {
    id,
    originalId: saleId,
    customer: sale.customer,
    lines,
    tenders,
    rounding: owed - paid,
    change: 0
  })
  audit(counter, 'returned', detail)
  return id
}

export const saleHandlers: Handlers<typeof saleCalls> = {
  'sales.search': ({ store }, { query }) => search(store, query),

  'sales.get': ({ store }, { id }) => found(saleById(store, id)),

  'sales.print': (counter, { id, isCopy }) => {
    const sale = found(saleById(counter.store, id))
    if (isCopy) audit(counter, 'reprinted', `#${sale.receiptNumber}`)
    return printOnRequest(
      counter,
      receiptOf(voiceAt(counter), settingsOf(counter.store), sale, isCopy)
    )
  },

  'sales.return': (counter, input) => {
    const id = once(counter.store, input.key, () => takeBack(counter, input))
    return found(saleById(counter.store, id))
  }
}
