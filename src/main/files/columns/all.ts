import type { ImportedList } from '../../../shared/files/lists.ts'
import { accountColumns } from './accounts.ts'
import { patientColumns } from './patients.ts'
import { productColumns } from './products.ts'
import type { Rules } from './rule.ts'

export const RULES: Record<ImportedList, Rules> = {
  products: productColumns,
  patients: patientColumns,
  accounts: accountColumns
}

/** For a file that is only looked into: its header is the row that names the most of any list's columns. */
export const ANY_LIST: Rules = {
  columns: { ...accountColumns.columns, ...patientColumns.columns, ...productColumns.columns },
  needs: []
}
