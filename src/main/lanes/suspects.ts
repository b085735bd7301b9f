/** A row that arrives can only raise a suspicion. Whether there is a clash is judged once all has arrived. */
import type { Clash, ClashKind } from '../../shared/lanes/lanes.ts'
import type { Store, SqlValue } from '../store/store.ts'

export interface ClashRule {
  /** Nothing if there is no such clash, or no longer. */
  readonly look: (store: Store, subject: string) => Pick<Clash, 'facts' | 'remedies'> | undefined
  readonly mend?: (store: Store, subject: string, remedy: string) => void
  /** For what cannot wait for a manager. Any lane may do it, so doing it twice must do no harm. */
  readonly repair?: (store: Store, subject: string) => void
}

export type ClashRules = Readonly<Partial<Record<ClashKind, ClashRule>>>

export function suspect(store: Store, kind: ClashKind, subject: SqlValue | undefined): void {
  store.run('INSERT OR IGNORE INTO suspects VALUES (?, ?)', kind, String(subject))
}
