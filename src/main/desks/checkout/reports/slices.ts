import { setImmediate as nextTurn } from 'node:timers/promises'
import type { OnProgress } from '../../../base/progress.ts'
import type { Store, SqlValue } from '../../../store/store.ts'
import type { Scope } from './scope.ts'

/** A few milliseconds' work. */
const ROWS_AT_ONCE = 100

/** Days are sliced by time and a shift by row number, since that is the order of the index that each has. */
function slicingOf({ days, where, values }: Scope): {
  key: string
  where: string
  values: readonly SqlValue[]
  from: SqlValue
  until: SqlValue
} {
  if (!days) return { key: 'rowid', where, values, from: 0, until: Number.MAX_SAFE_INTEGER }
  return {
    key: 'created_at',
    where: days.atLane,
    values: [],
    from: days.moments[0],
    until: days.moments[1]
  }
}

function shareAt(key: SqlValue, { days }: Scope): number | undefined {
  if (!days) return undefined
  const [from = 0, until = 0, at = 0] = [...days.moments, String(key)].map(Date.parse)
  return Math.min((at - from) / (Math.min(until, Date.now()) - from), 1)
}

/** A scope as many small ones, with a turn for the till between each and the next. */
export async function* slicesOf(
  store: Store,
  table: string,
  scope: Scope,
  onProgress: OnProgress,
  rows = ROWS_AT_ONCE
): AsyncGenerator<Scope> {
  const { key, values, until, ...slicing } = slicingOf(scope)
  const column = `${table}.${key}`
  const where = `${slicing.where} AND ${column} >= ? AND ${column} < ?`
  const endSql = `SELECT ${column} AS end FROM ${table} WHERE ${slicing.where} AND ${column} > ? AND ${column} < ?
    ORDER BY ${column} LIMIT 1 OFFSET ${rows}`
  for (let { from } = slicing; from !== until;) {
    const end = store.get<{ end: SqlValue }>(endSql, ...values, from, until)?.end ?? until
    yield { where, values: [...values, from, end], country: scope.country }
    onProgress({ step: 'reporting', share: shareAt(end, scope) })
    if ((from = end) !== until) await nextTurn()
  }
}
