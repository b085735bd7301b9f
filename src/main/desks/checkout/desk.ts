import { checkoutCalls } from '../../../shared/checkout/calls/all.ts'
import type { Handlers } from '../../office/context.ts'
import type { Desk, Services } from '../desk.ts'
import { basketHandlers } from './basket/handlers.ts'
import { renewBasketIds } from './basket/stored.ts'
import { catalogueHandlers } from './catalogue/handlers.ts'
import { customerView } from './customer-display.ts'
import { checkoutDemo } from './demo/demo.ts'
import { productsExport } from './files/export.ts'
import { products } from './files/import.ts'
import { checkoutLedgers } from './files/ledgers.ts'
import { labelHandlers } from './labels/handlers.ts'
import { checkoutClashes } from './lanes/clashes.ts'
import { checkoutTables } from './lanes/tables.ts'
import { checkoutMigrations } from './migrations.ts'
import { offerHandlers } from './offers/handlers.ts'
import { reportHandlers } from './reports/handlers.ts'
import { saleHandlers } from './sales/handlers.ts'
import { checkoutSettings } from './settings.ts'
import { shiftHandlers } from './shifts/handlers.ts'
import { stockHandlers } from './stock/handlers.ts'

export const checkout = {
  calls: checkoutCalls,
  handlers: ({ withProgress, lanes }: Services): Handlers<typeof checkoutCalls> => ({
    ...catalogueHandlers,
    ...offerHandlers,
    ...stockHandlers,
    ...labelHandlers(withProgress),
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
  display: customerView,
  demo: checkoutDemo,
  settings: checkoutSettings
} satisfies Desk
