/**
 * The second half of an import. One long transaction would stop the till, so checked records are
 * staged, and one short write then confirms them all. They are saved in small steps, and a crash
 * only puts the rest off until the next start. Before that write, a crash leaves nothing.
 */
import { setImmediate as nextTurn, setTimeout as pause } from 'node:timers/promises'
import type { ImportedList } from '../../../shared/files/lists.ts'
import { refused, Refused } from '../../base/refused.ts'
import type { Lists } from '../../files/list.ts'
import { isLocked, takeLock, type Lock } from '../../store/lock.ts'
import { indexingAfterwards } from '../../store/search.ts'
import type { Store } from '../../store/store.ts'
import { audit, type Actor } from '../staff/audit.ts'

interface Staged {
  readonly row: number
  readonly list: ImportedList
  readonly records: string
}

/** One import at a time, whichever process it is in. */
export class Staging {
  readonly #store: Store
  readonly #lists: Lists
  readonly #lock: Lock
  /** A kiosk in another process gets the database only by finding it free, so it is left free half the time. */
  readonly #yieldsToKiosk: boolean

  private constructor(store: Store, lists: Lists, lock: Lock, isKiosk: boolean) {
    this.#store = store
    this.#lists = lists
    this.#lock = lock
    this.#yieldsToKiosk = !isKiosk && isLocked(store.file, 'station')
  }

  static take(store: Store, lists: Lists, isKiosk: boolean): Staging {
    const lock = takeLock(store.file, 'import')
    if (!lock) throw refused('importRunning')
    return new Staging(store, lists, lock, isKiosk)
  }

  /** Whether an earlier import left anything behind, confirmed or not. */
  static isNeeded(store: Store): boolean {
    return store.get('SELECT 1 FROM staged') !== undefined
  }

  /** Drops what was never confirmed, and saves what was. */
  async saveConfirmed(onProgress?: (share: number) => void): Promise<void> {
    const store = this.#store
    const { confirmed } = store.one<{ confirmed: number }>(
      'SELECT staged_through AS confirmed FROM station'
    )
    const drop = 'DELETE FROM staged WHERE row IN (SELECT row FROM staged WHERE row > ? LIMIT 20)'
    while (await this.#step(() => store.run(drop, confirmed) > 0));
    const { count } = store.one<{ count: number }>('SELECT count(*) AS count FROM staged')
    for (let done = 1; await this.#step(() => this.#saveNext()); done++) onProgress?.(done / count)
  }

  async stage(list: ImportedList, records: readonly unknown[]): Promise<void> {
    if (records.length === 0) return
    await this.#step(() => this.#store.insert('staged', { list, records: JSON.stringify(records) }))
  }

  /** From here on the import cannot be called off. */
  confirm(actor: Actor, summary: string): void {
    const store = this.#store
    store.transaction(() => {
      store.run('UPDATE station SET staged_through = (SELECT coalesce(max(row), 0) FROM staged)')
      audit(actor, 'imported', summary)
    })
  }

  release(): void {
    this.#lock.release()
  }

  /** Returns whether there was anything to save. */
  #saveNext(): boolean {
    const store = this.#store
    const staged = store.get<Staged>('SELECT row, list, records FROM staged ORDER BY row')
    if (!staged) return false
    indexingAfterwards(store, staged.list, () => {
      for (const record of JSON.parse(staged.records) as unknown[]) this.#save(staged.list, record)
    })
    store.run('DELETE FROM staged WHERE row = ?', staged.row)
    return true
  }

  #save(list: ImportedList, record: unknown): void {
    try {
      this.#lists[list].save(this.#store, record)
    } catch (error) {
      // A clerk has since saved something that clashes with it, and theirs is the newer word.
      if (!(error instanceof Refused)) throw error
      audit({ store: this.#store }, 'importSkipped', list)
    }
  }

  async #step<Result>(work: () => Result): Promise<Result> {
    const began = performance.now()
    const result = this.#store.repeatable(work)
    await (this.#yieldsToKiosk ? pause(performance.now() - began) : nextTurn())
    return result
  }
}

/** For a command: finishes an import that a crash cut short, unless another process is seeing to it. */
export async function finishLeftovers(store: Store, lists: Lists): Promise<void> {
  if (!Staging.isNeeded(store) || isLocked(store.file, 'import')) return
  const staging = Staging.take(store, lists, false)
  await staging.saveConfirmed().finally(() => staging.release())
}
