import type { ImportedList } from '../../../shared/files/lists.ts'
import { accounts } from './accounts.ts'
import type { List } from './list.ts'
import { patients } from './patients.ts'
import { products } from './products.ts'

export const LISTS: Record<ImportedList, List<unknown>> = { products, patients, accounts }
