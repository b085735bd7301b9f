import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { checkTable } from '../main/files/checking.ts'
import { RefusedRows } from '../main/files/refused-rows.ts'
import { Staging } from '../main/files/staging.ts'
import type { Table } from '../main/files/table.ts'
import type { Store } from '../main/store/store.ts'
import { COLUMNS, type Conventions, type ImportedList } from '../shared/files.ts'
import { reasonText, remarkText } from '../shared/messages/file-wording.ts'
import { voiceOf } from '../shared/messages/translate.ts'
import { fileOf, withStore, type DataOptions } from './data.ts'
import { EXIT } from './exit.ts'
import { printable } from './numbers.ts'
import { tableAt } from './read-file.ts'

interface ImportOptions extends DataOptions, Conventions {
  readonly dryRun?: boolean
  readonly takeGoodRows?: boolean
  readonly refused?: string
}

interface Job {
  readonly list: ImportedList
  readonly name: string
  readonly table: Table
  readonly options: ImportOptions
}

async function run(
  store: Store,
  { list, name, table, options }: Job,
  staging?: Staging
): Promise<void> {
  const voice = voiceOf(options.lang ?? 'en')
  const refusedRows = options.refused ? new RefusedRows(voice, table.headers) : undefined
  const checking = { ...options, list, mapping: table.mapping, isDemo: options.demo ?? false }
  const { tally, remarks } = await checkTable(store, table, checking, {
    onProgress: () => undefined,
    onRecords: (records) => staging?.stage(list, records),
    onRefused: (refused, row) => {
      console.log(
        `${voice.t('files.row')} ${refused.row}: ${printable(reasonText(voice, refused), 400)}`
      )
      refusedRows?.add(refused, row)
    }
  })
  for (const remark of remarks) console.log(printable(remarkText(voice, remark), 2000))
  if (options.refused && refusedRows)
    writeFileSync(options.refused, Buffer.concat(refusedRows.parts()), { mode: 0o600 })
  if (tally.refused > 0) process.exitCode = EXIT.refused

  const goesAhead = staging && (tally.refused === 0 || options.takeGoodRows)
  if (goesAhead) staging.promise({ store }, `${name}: +${tally.added}, ~${tally.changed}`)
  await staging?.settle()
  const ending = goesAhead ? 'files.imported' : staging ? 'files.nothingImported' : 'files.dryRun'
  console.log(`${voice.t('files.tally', tally)} ${voice.t(ending)}`)
}

async function runStaged(store: Store, job: Job): Promise<void> {
  const staging = Staging.take(store, false)
  try {
    await staging.settle()
    await run(store, job, staging)
  } finally {
    staging.release()
  }
}

/** A dry run makes no data folder, so where there is none it compares with an empty one. */
async function runDry(job: Job): Promise<void> {
  if (existsSync(fileOf(job.options))) return withStore(job.options, (store) => run(store, job))
  const data = mkdtempSync(join(tmpdir(), 'confere-'))
  await withStore({ data }, (store) => run(store, job), true).finally(() =>
    rmSync(data, { recursive: true })
  )
}

export async function importFile(
  list: ImportedList,
  path: string,
  options: ImportOptions
): Promise<void> {
  const job = { list, name: basename(path), table: await tableAt(path, COLUMNS[list]), options }
  await (options.dryRun ? runDry(job) : withStore(options, (store) => runStaged(store, job), true))
}
