import { checkoutCalls } from '../../../shared/checkout/calls/all.ts'
import type { Handlers } from '../../office/context.ts'
import type { Desk, Services } from '../desk.ts'
import { basketHandlers } from './basket/handlers.ts'
import { renewBasketIds } from './basket/stored.ts'
import { catalogueHandlers } from './catalogue/handlers.ts'
import { checkoutDemo } from './demo/demo.ts'
import { productsExport } from './files/export.ts'
import { products } from './files/import.ts'
import { checkoutLedgers } from './files/ledgers.ts'
import { checkoutClashes } from './lanes/clashes.ts'
import { checkoutTables } from './lanes/tables.ts'
import { checkoutMigrations } from './migrations.ts'
import { reportHandlers } from './reports/handlers.ts'
import { saleHandlers } from './sales/handlers.ts'
import { checkoutSettings } from './settings.ts'
import { shiftHandlers } from './shifts/handlers.ts'

export const checkout = {
  calls: checkoutCalls,
  handlers: ({ withProgress, lanes }: Services): Handlers<typeof checkoutCalls> => ({
    ...catalogueHandlers,
    ...basketHandlers(),
    ...saleHandlers(lanes),
    ...shiftHandlers,
    ...reportHandlers(withProgress)
  }),
  imports: { products },
  exports: { products: productsExport, ...checkoutLedgers },
  migrations: checkoutMigrations,
  tables: checkoutTables,
  clashes: checkoutClashes,
  renewIds: renewBasketIds,
  demo: checkoutDemo,
  settings: checkoutSettings
} satisfies Desk
