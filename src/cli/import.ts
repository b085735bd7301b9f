import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { checkTable } from '../main/files/checking.ts'
import { RefusedRows } from '../main/files/refused-rows.ts'
import type { Sheet } from '../main/files/sheet.ts'
import { Staging } from '../main/office/files/staging.ts'
import { settingsOf } from '../main/office/settings/settings.ts'
import { LISTS } from '../main/station/desks.ts'
import { adoptCountry } from '../main/station/open-store.ts'
import type { Store } from '../main/store/store.ts'
import type { CountryCode } from '../shared/country.ts'
import type { Conventions } from '../shared/files/files.ts'
import type { ImportedList } from '../shared/files/lists.ts'
import { reasonText, remarkText } from '../shared/files/wording.ts'
import { voiceOf } from '../shared/messages/translate.ts'
import type { Settings } from '../shared/office/settings.ts'
import { answeredTable, type ColumnOptions } from './columns.ts'
import { fileOf, withStore, type DataOptions } from './data.ts'
import { EXIT, Failure } from './exit.ts'
import { printable } from './numbers.ts'
import { sheetsAt } from './read-file.ts'

interface ImportOptions extends DataOptions, Conventions, ColumnOptions {
  readonly country?: CountryCode
  readonly dryRun?: boolean
  readonly takeGoodRows?: boolean
  readonly refused?: string
}

interface Job {
  readonly list: ImportedList
  readonly name: string
  readonly sheets: readonly Sheet[]
  readonly options: ImportOptions
}

function settingsIn(store: Store, { country, data }: ImportOptions): Settings {
  const stored = country && adoptCountry(store, country)
  if (stored !== country)
    throw new Failure(
      `The data in ${data} is set up for ${stored}, and --country says ${country}. Nothing was imported.`
    )
  return settingsOf(store)
}

async function run(
  store: Store,
  { list, name, sheets, options }: Job,
  staging?: Staging
): Promise<void> {
  const voice = voiceOf(options.lang ?? 'en')
  const table = answeredTable(sheets, {
    ...options,
    list,
    voice,
    settings: settingsIn(store, options)
  })
  const refusedRows = options.refused ? new RefusedRows(voice, table.headers) : undefined
  const checking = {
    ...options,
    list: LISTS[list],
    settings: settingsOf(store),
    isDemo: options.demo ?? false
  }
  const say = (row: number, text: string): void => {
    console.log(`${voice.t('files.row')} ${row}: ${printable(text, 500)}`)
  }
  const { tally, remarks } = await checkTable(store, table, checking, {
    onProgress: () => undefined,
    onRecords: (records) => staging?.stage(list, records),
    onRefused: (refused, row) => {
      const named = refused.name ? ` [${refused.name}]` : ''
      say(refused.row, reasonText(voice, refused) + named)
      refusedRows?.add(refused, row)
    }
  })
  for (const remark of remarks) console.log(printable(remarkText(voice, remark), 2000))
  if (options.refused && refusedRows)
    writeFileSync(options.refused, Buffer.concat(refusedRows.parts()), { mode: 0o600 })
  if (tally.refused > 0) process.exitCode = EXIT.refused

  const goesAhead = staging && (tally.refused === 0 || options.takeGoodRows)
  if (goesAhead) staging.confirm({ store }, `${name}: +${tally.added}, ~${tally.changed}`)
  await staging?.saveConfirmed()
  const ending = goesAhead ? 'files.imported' : staging ? 'files.nothingImported' : 'files.dryRun'
  console.log(`${voice.t('files.tally', tally)} ${voice.t(ending)}`)
}

async function runStaged(store: Store, job: Job): Promise<void> {
  const staging = Staging.take(store, LISTS, false)
  try {
    await staging.saveConfirmed()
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
  const job = { list, name: basename(path), sheets: await sheetsAt(path, LISTS), options }
  await (options.dryRun ? runDry(job) : withStore(options, (store) => runStaged(store, job), true))
}
