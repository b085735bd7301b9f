/** The file that a manager has chosen on screen, and the work on it, which goes on while the till is used. */
import type { Scheme } from '../../core/index.ts'
import type { FileJob } from '../../shared/files.ts'
import type { Voice } from '../../shared/messages/translate.ts'
import { refusalOf } from '../failures.ts'
import { found, refused } from '../refused.ts'
import type { Actor } from '../staff/audit.ts'
import type { Store } from '../store/store.ts'
import { auditCell, problemIn } from './auditing.ts'
import { checkTable, refuseMissingColumns, type Checking } from './checking.ts'
import { RefusedRows } from './refused-rows.ts'
import { RowRemarks } from './row-remarks.ts'
import { Staging } from './staging.ts'
import { readTable, refuseLargeFile, type Columns, type Table } from './table.ts'

const NO_ROWS = { added: 0, changed: 0, same: 0, refused: 0 }
const NEW_JOB = {
  kind: 'import',
  stage: 'checking',
  tally: NO_ROWS,
  remarks: [],
  refusedRows: []
} as const

export class FileDesk {
  job: FileJob | undefined
  refusedRows: RefusedRows | undefined
  readonly #store: Store
  #upload: { readonly name: string; readonly bytes: Buffer; filled: number } | undefined
  #table: Table | undefined
  #staging: Staging | undefined
  #work: Promise<void> = Promise.resolve()
  #isWorking = false
  #isStopping = false

  constructor(store: Store) {
    this.#store = store
  }

  /** Finishes an import that a crash cut short, unless another process is seeing to it. */
  resume(): void {
    if (!Staging.isNeeded(this.#store)) return
    this.#start({ stage: 'importing' }, () => this.#settle(Staging.take(this.#store, true)))
  }

  async begin(name: string, size: number): Promise<void> {
    refuseLargeFile(size)
    await this.discard()
    this.#upload = { name, bytes: Buffer.alloc(size), filled: 0 }
  }

  take(chunk: Buffer): void {
    const upload = found(this.#upload)
    if (upload.filled + chunk.length > upload.bytes.length)
      throw refused('badInput', { field: 'bytes' })
    upload.filled += chunk.copy(upload.bytes, upload.filled)
  }

  async read(columns: Columns): Promise<Table> {
    const { bytes, filled } = found(this.#upload)
    if (filled < bytes.length) throw refused('badInput', { field: 'bytes' })
    return (this.#table = await readTable(bytes, columns))
  }

  check(checking: Checking, voice: Voice): FileJob {
    const table = found(this.#table)
    refuseMissingColumns(table, checking)
    return this.#start({}, async () => {
      const staging = (this.#staging ??= Staging.take(this.#store, true))
      const refusedRows = (this.refusedRows = new RefusedRows(voice, table.headers))
      await staging.settle()
      const checked = await checkTable(this.#store, table, checking, {
        onProgress: (progress, tally) => this.#report({ progress, tally }),
        onRefused: (refusal, row) => refusedRows.add(refusal, row),
        onRecords: (records) => staging.stage(checking.list, records)
      })
      this.#report({ ...checked, stage: 'checked', refusedRows: refusedRows.first })
    })
  }

  audit(place: number, scheme: Scheme, voice: Voice): FileJob {
    const table = found(this.#table)
    const column = found(table.headers[place])
    return this.#start({ kind: 'audit' }, async () => {
      const refusedRows = (this.refusedRows = new RefusedRows(voice, table.headers))
      const [tally, zeros] = [{ ...NO_ROWS }, new RowRemarks()]
      for await (const { rows, progress } of table.batches()) {
        for (const row of rows) {
          const finding = auditCell(scheme, row.cells[place])
          const refusal = problemIn(finding)
          tally[refusal ? 'refused' : 'same']++
          if (refusal) refusedRows.add({ row: row.number, column, refusal }, row)
          else if ('hadLostZeros' in finding && finding.hadLostZeros)
            zeros.note('zeros', column, row.number)
        }
        this.#report({ progress, tally })
      }
      this.#report({
        stage: 'done',
        remarks: [...table.remarks, ...zeros.all()],
        refusedRows: refusedRows.first
      })
    })
  }

  import(actor: Actor, takesGoodRows: boolean): FileJob {
    const { stage, tally, fileName } = found(this.job)
    if (stage !== 'checked' || (tally.refused > 0 && !takesGoodRows)) throw refused('notAllowed')
    const staging = found(this.#staging)
    staging.promise(actor, `${fileName}: +${tally.added}, ~${tally.changed}`)
    this.#upload = this.#table = undefined
    return this.#start({ ...this.job, stage: 'importing' }, () => this.#settle(staging))
  }

  /** An import that has been promised cannot be called off. */
  async discard(): Promise<void> {
    if (this.job?.stage === 'importing') throw refused('importRunning')
    await this.#stop()
    this.#isStopping = false
    if (this.#staging) await this.#settle(this.#staging)
    this.job = this.refusedRows = this.#upload = this.#table = undefined
  }

  /** Leaves off at the next step. Whatever was promised is finished at the next start. */
  async #stop(): Promise<void> {
    this.#isStopping = true
    await this.#work
  }

  async close(): Promise<void> {
    await this.#stop()
    this.#staging?.release()
  }

  async #settle(staging: Staging): Promise<void> {
    this.#staging = staging
    await staging.settle((progress) => this.#report({ progress }))
    staging.release()
    this.#staging = undefined
    this.#report({ stage: 'done' })
  }

  #start(start: Partial<FileJob>, work: () => Promise<void>): FileJob {
    if (this.#isWorking) throw refused('importRunning')
    const job = (this.job = {
      ...NEW_JOB,
      fileName: this.#upload?.name ?? '',
      ...start,
      progress: 0
    })
    this.#isWorking = true
    // It starts in a later turn, outside the transaction of the call that asked for it.
    this.#work = Promise.resolve()
      .then(work)
      .catch((error: unknown) => {
        this.job = { ...job, stage: 'failed', failure: refusalOf(error) }
      })
      .finally(() => (this.#isWorking = false))
    return job
  }

  #report(change: Partial<FileJob>): void {
    if (this.#isStopping) throw refused('cancelled')
    this.job = this.job && { ...this.job, ...change }
  }
}
