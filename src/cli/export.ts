import { csvOf } from '../main/files/csv.ts'
import { exportPages, type Days } from '../main/files/exports/pages.ts'
import { finishLeftovers } from '../main/office/files/staging.ts'
import { audit } from '../main/office/staff/audit.ts'
import { EXPORTS, LISTS } from '../main/station/desks.ts'
import type { ExportedList } from '../shared/files/lists.ts'
import { withStore, type DataOptions } from './data.ts'
import { EXIT, Failure } from './exit.ts'
import { print } from './lines.ts'

export function exportList(list: ExportedList, options: DataOptions & Days): Promise<void> {
  if (options.from && options.to && options.from > options.to)
    throw new Failure('--from is later than --to.', EXIT.usage)
  return withStore(options, async (store) => {
    await finishLeftovers(store, LISTS)
    audit({ store }, 'exported', list)
    for await (const { rows } of exportPages(store, EXPORTS[list], options))
      await print(csvOf(rows))
  })
}
