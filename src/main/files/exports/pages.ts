/** Every list as rows, a page at a time, so that a long one is never held whole. */
import { boundsOf, type PlainDate } from '../../../shared/dates.ts'
import type { Store } from '../../store/store.ts'
import type { OutCell } from '../csv.ts'
import type { Export } from './export.ts'

export interface Page {
  readonly rows: readonly (readonly OutCell[])[]
  readonly next: number | null
}

const PAGE_ROWS = 2000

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
export function exportPage(store: Store, list: Export, from: number, days: Days = {}): Page {
  const { table, headers, rows } = list
  const to = from + PAGE_ROWS
  const hasMore = store.get(`SELECT 1 FROM ${table} WHERE rowid > ?`, to) !== undefined
  return {
    rows: [...(from === 0 ? [headers] : []), ...rows(store, [from, to, ...momentsOf(days)])],
    next: hasMore ? to : null
  }
}

export function* exportPages(store: Store, list: Export, days?: Days): Generator<Page['rows']> {
  for (let from: number | null = 0; from !== null;) {
    const page = exportPage(store, list, from, days)
    yield page.rows
    from = page.next
  }
}
