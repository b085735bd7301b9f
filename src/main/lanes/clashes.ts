import { said } from '../../shared/deed.ts'
import type { Clash } from '../../shared/lanes/lanes.ts'
import type { Store } from '../store/store.ts'
import type { ClashRules } from './suspects.ts'

type Suspect = Pick<Clash, 'kind' | 'subject'>

const MOST_LISTED = 200
const UNDISMISSED = `FROM suspects WHERE kind || ' ' || subject NOT IN (SELECT id FROM dismissals) LIMIT ${MOST_LISTED}`

function suspects(store: Store): Suspect[] {
  return store.all(`SELECT kind, subject ${UNDISMISSED}`)
}

export function countClashes(store: Store): number {
  return store.one<{ count: number }>(`SELECT count(*) AS count FROM (SELECT 1 ${UNDISMISSED})`)
    .count
}

export const LANE_CLASHES: ClashRules = {
  copiedLane: {
    look(store, id) {
      const lane = store.get<{ number: number; copyOf: number }>(
        'SELECT number, copy_of AS copyOf FROM lanes WHERE id = ?',
        id
      )
      return (
        lane && { facts: [said('lanes.lane'), ` ${lane.copyOf} → ${lane.number}`], remedies: [] }
      )
    }
  },
  setAside: {
    look(store, problem) {
      const { count } = store.one<{ count: number }>(
        'SELECT count(*) AS count FROM set_aside WHERE problem = ?',
        problem
      )
      return count > 0 ? { facts: `${count} × ${problem}`, remedies: [] } : undefined
    }
  }
}

export function clashesIn(store: Store, rules: ClashRules): Clash[] {
  return suspects(store).flatMap(({ kind, subject }) => {
    const clash = rules[kind]?.look(store, subject)
    return clash ? [{ kind, subject, ...clash }] : []
  })
}

/** Only when all has arrived: half of the history may show a clash that the other half mends. */
export function judgeSuspects(store: Store, rules: ClashRules): void {
  for (const [kind, { repair }] of Object.entries(rules)) {
    const sql = 'SELECT subject FROM suspects WHERE kind = ?'
    for (const { subject } of repair ? store.all<Suspect>(sql, kind) : []) repair?.(store, subject)
  }
  for (const { kind, subject } of suspects(store)) {
    if (!rules[kind]?.look(store, subject))
      store.run('DELETE FROM suspects WHERE kind = ? AND subject = ?', kind, subject)
  }
}

/** At every lane. */
export function dismiss(store: Store, { kind, subject }: Suspect): void {
  store.run('INSERT OR IGNORE INTO dismissals VALUES (?)', `${kind} ${subject}`)
}
