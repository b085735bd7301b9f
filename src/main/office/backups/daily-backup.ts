import { once } from 'node:events'
import { statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { today } from '../../../shared/dates.ts'
import { removeFile } from '../../base/disk.ts'
import { log } from '../../base/log.ts'
import { backUp, backupsIn, removePartials } from '../../store/backups.ts'
import { backupsFolder } from '../../store/folder.ts'
import { SMALL_BYTES } from '../../store/open.ts'
import type { Store } from '../../store/store.ts'
import { storedSettings } from '../settings/settings.ts'

const FIRST_LOOK_MS = 5000
const LOOK_EVERY_MS = 30 * 60 * 1000

/** Beside this file, both in the source and in the bundle. */
const WORKER = join(import.meta.dirname, `backup-worker${extname(import.meta.filename)}`)

/** One backup for each day that the station runs. The oldest go only after a new one has been verified. */
export class DailyBackup {
  hasFailed = false
  readonly #store: Store
  readonly #folder: string
  readonly #timers: NodeJS.Timeout[]
  readonly #onChange: () => void
  #running: Promise<void> = Promise.resolve()

  constructor(store: Store, onChange: () => void) {
    this.#store = store
    this.#folder = backupsFolder(store.file)
    this.#onChange = onChange
    const look = (): void => void this.makeIfDue()
    this.#timers = [
      setTimeout(look, FIRST_LOOK_MS).unref(),
      setInterval(look, LOOK_EVERY_MS).unref()
    ]
  }

  makeIfDue(): Promise<void> {
    return (this.#running = this.#running.then(async () => {
      const hasFailed = await this.#attempt().then(
        () => false,
        (error: unknown) => {
          log('backup-failed', error)
          return true
        }
      )
      if (hasFailed === this.hasFailed) return
      this.hasFailed = hasFailed
      this.#onChange()
    }))
  }

  /** Waits for a backup that is under way. */
  idle(): Promise<void> {
    return this.#running
  }

  close(): Promise<void> {
    for (const timer of this.#timers) clearTimeout(timer)
    return this.idle()
  }

  async #attempt(): Promise<void> {
    const { file, passphrase } = this.#store
    const settings = storedSettings(this.#store)
    const dailies = (): string[] =>
      backupsIn(this.#folder)
        .map(({ name }) => name)
        .filter((name) => name.endsWith('-daily.db'))
        .sort()
    if (!settings || dailies().some((name) => name.includes(today()))) return
    const job: Parameters<typeof backUp> = [file, passphrase, this.#folder, 'daily']
    if (statSync(file).size <= SMALL_BYTES) backUp(...job)
    else await once(new Worker(WORKER, { workerData: job }), 'exit')
    log('backed-up')
    for (const name of dailies().slice(0, -settings.backupsKept))
      removeFile(join(this.#folder, name))
    removePartials(this.#folder)
  }
}
