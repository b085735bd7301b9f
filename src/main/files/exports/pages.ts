/** Every list as rows, a page at a time, so that a long one is never held whole. */
import { setImmediate as nextTurn } from 'node:timers/promises'
import { boundsOf, type PlainDate } from '../../../shared/dates.ts'
import type { Store } from '../../store/store.ts'
import type { OutCell } from '../csv.ts'
import type { Export } from './export.ts'

export interface Page {
  readonly rows: readonly (readonly OutCell[])[]
  readonly next: number | null
  /** How much of the list is done with this page, from 0 to 1. */
  readonly share: number
}

const PAGE_ROWS = 2000
/** A row may be an item, or a whole shift to add up, so the rows in a step follow from how long the last took. */
const STEP_MS = 4

/** The first and last day, by the station's clock, on which the rows were made. */
export interface Days {
  readonly from?: PlainDate
  readonly to?: PlainDate
}

function momentsOf({ from, to }: Days): [since: string, until: string] {
  const last = to && new Date(Date.parse(boundsOf(to)[1]) - 1).toISOString()
  return [from ? boundsOf(from)[0] : '', last ?? '~']
}

/** From 0 it starts with the header. */
export async function exportPage(
  store: Store,
  list: Export,
  from: number,
  days: Days = {}
): Promise<Page> {
  const { last } = store.one<{ last: number }>(
    `SELECT coalesce(max(rowid), 0) AS last FROM ${list.table}`
  )
  const end = Math.min(from + PAGE_ROWS, last)
  const rows: (readonly OutCell[])[] = from === 0 ? [list.headers] : []
  for (let [at, step] = [from, 1]; at < end;) {
    const [began, to] = [performance.now(), Math.min(at + step, end)]
    for (const row of list.rows(store, [at, to, ...momentsOf(days)])) rows.push(row)
    step = performance.now() - began < STEP_MS ? step * 2 : Math.ceil(step / 2)
    at = to
    await nextTurn()
  }
  return { rows, next: end < last ? end : null, share: end < last ? end / last : 1 }
}

export async function* exportPages(store: Store, list: Export, days?: Days): AsyncGenerator<Page> {
  for (let from: number | null = 0; from !== null;) {
    const page: Page = await exportPage(store, list, from, days)
    yield page
    from = page.next
  }
}
