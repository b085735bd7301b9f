import { bankCalls } from '../../../shared/bank/calls.ts'
import type { Handlers } from '../../office/context.ts'
import type { Desk } from '../desk.ts'
import { bankDemo } from './demo.ts'
import { accountsExport } from './files/export.ts'
import { accounts } from './files/import.ts'
import { bankHandlers } from './handlers.ts'
import { bankClashes, bankTables } from './lanes.ts'

export const bank = {
  calls: bankCalls,
  handlers: (): Handlers<typeof bankCalls> => bankHandlers,
  imports: { accounts },
  exports: { accounts: accountsExport },
  tables: bankTables,
  clashes: bankClashes,
  demo: bankDemo
} satisfies Desk
