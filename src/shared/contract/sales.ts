import { z } from 'zod'
import type { Sale, SaleSummary } from '../checkout/sale.ts'
import type { Report, Shift } from '../checkout/shift.ts'
import { TENDER_KINDS } from '../checkout/tender.ts'
import { LIMITS } from '../limits.ts'
import type { PrintJob } from '../printout.ts'
import { call, type Call } from './call.ts'
import { date, id, key, name, query, units } from './fields.ts'

export const saleCalls = {
  /** By receipt number, barcode or date. With none, the latest. */
  'sales.search': call('clerk', { query }).returns<readonly SaleSummary[]>(),
  'sales.get': call('clerk', { id }).returns<Sale>(),
  'sales.print': call('clerk', { id, isCopy: z.boolean() }).returns<PrintJob>(),
  /** It asks for a manager once it can show them the amount. */
  'sales.return': call('clerk', {
    key,
    saleId: id,
    lines: z.array(z.strictObject({ id, quantity: units.min(1) })).max(LIMITS.lines),
    refundBy: z.enum(TENDER_KINDS)
  }).returns<Sale>()
} satisfies Record<string, Call>

const period = z.union([z.strictObject({ shiftId: id }), z.strictObject({ day: date })])
export type Period = z.infer<typeof period>

export const shiftCalls = {
  /** The newest first. Only that one can be open. */
  'shifts.recent': call('clerk', {}).returns<readonly Shift[]>(),
  'shifts.open': call('clerk', { key, float: units }).returns<Shift>(),
  'shifts.moveCash': call('clerk', {
    key,
    direction: z.enum(['in', 'out']),
    amount: units.min(1),
    reason: name
  }).returns<Shift>(),
  'shifts.close': call('clerk', { key, counted: units }).returns<Shift>(),
  /** For a typo that a field stopped before it reached main. */
  'shifts.countTypo': call('clerk', {}).returns<void>(),
  'reports.get': call('clerk', { period }).returns<Report>(),
  'reports.print': call('clerk', { period }).returns<PrintJob>()
} satisfies Record<string, Call>
