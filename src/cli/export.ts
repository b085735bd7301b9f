import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { makeFolder } from '../main/base/disk.ts'
import type { Desk } from '../main/desks/desk.ts'
import { exportPages, writtenAs, type ExportDays } from '../main/files/exports/pages.ts'
import { finishLeftovers } from '../main/office/files/staging.ts'
import { audit } from '../main/office/staff/audit.ts'
import { EACH_DESK, EXPORTS, LISTS } from '../main/station/desks.ts'
import type { ExportedList } from '../shared/files/lists.ts'
import { withStore, type DataOptions } from './data.ts'
import { EXIT, Failure } from './exit.ts'
import { print } from './lines.ts'

type ExportOptions = DataOptions &
  ExportDays & { readonly format: 'csv' | 'fhir'; readonly out?: string }

function exportFolder(
  name: string,
  pageOf: NonNullable<Desk['folders']>[string],
  { out, ...options }: ExportOptions
): Promise<void> {
  if (!out) throw new Failure(`Name a folder for ${name} with --out.`, EXIT.usage)
  return withStore(options, async (store) => {
    makeFolder(out)
    audit({ store }, 'exported', name)
    for (let after: string | null = ''; after !== null;) {
      const page = pageOf(store, options, after)
      for (const file of page.files) {
        makeFolder(dirname(join(out, file.name)))
        writeFileSync(join(out, file.name), file.text)
      }
      await print(page.files.map((file) => `${join(out, file.name)}\n`).join(''))
      after = page.after
    }
  })
}

export function exportList(list: ExportedList, options: ExportOptions): Promise<void> {
  if (options.from && options.to && options.from > options.to)
    throw new Failure('--from is later than --to.', EXIT.usage)
  const pageOf = EACH_DESK.find(({ folders }) => folders?.[list])?.folders?.[list]
  if (pageOf) return exportFolder(list, pageOf, options)
  if (options.out) throw new Failure(`${list} is printed, and takes no --out.`, EXIT.usage)
  return withStore(options, async (store) => {
    await finishLeftovers(store, LISTS)
    audit({ store }, 'exported', list)
    const written = writtenAs(options.format, EXPORTS[list])
    for await (const page of exportPages(store, written.list, options))
      await print(written.textOf(page))
  })
}
