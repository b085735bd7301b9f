import { exportPages, writtenAs, type Days } from '../main/files/exports/pages.ts'
import { finishLeftovers } from '../main/office/files/staging.ts'
import { audit } from '../main/office/staff/audit.ts'
import { EXPORTS, LISTS } from '../main/station/desks.ts'
import type { ExportedList } from '../shared/files/lists.ts'
import { withStore, type DataOptions } from './data.ts'
import { EXIT, Failure } from './exit.ts'
import { print } from './lines.ts'

export function exportList(
  list: ExportedList,
  options: DataOptions & Days & { format: 'csv' | 'fhir' }
): Promise<void> {
  if (options.from && options.to && options.from > options.to)
    throw new Failure('--from is later than --to.', EXIT.usage)
  return withStore(options, async (store) => {
    await finishLeftovers(store, LISTS)
    audit({ store }, 'exported', list)
    const written = writtenAs(options.format, EXPORTS[list])
    for await (const page of exportPages(store, written.list, options))
      await print(written.textOf(page))
  })
}
