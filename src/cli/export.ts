import { csvOf } from '../main/files/csv.ts'
import { exportPages } from '../main/files/exports/pages.ts'
import { finishLeftovers } from '../main/files/staging.ts'
import { audit } from '../main/staff/audit.ts'
import type { ExportedList } from '../shared/files.ts'
import { withStore, type DataOptions } from './data.ts'
import { print } from './lines.ts'

export function exportList(list: ExportedList, options: DataOptions): Promise<void> {
  return withStore(options, async (store) => {
    await finishLeftovers(store)
    audit({ store }, 'exported', list)
    for (const rows of exportPages(store, list)) await print(csvOf(rows))
  })
}
