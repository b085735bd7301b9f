import { bankCalls } from '../shared/bank/calls.ts'
import { checkoutCalls } from '../shared/checkout/calls/all.ts'
import { clinicCalls } from '../shared/clinic/calls.ts'
import type { Calls } from '../shared/contract/calls.ts'
import { officeCalls } from '../shared/office/calls/all.ts'
import { bankHandlers } from './bank/handlers.ts'
import { basketHandlers } from './checkout/basket/handlers.ts'
import { catalogueHandlers } from './checkout/catalogue/handlers.ts'
import { reportHandlers } from './checkout/reports/handlers.ts'
import { saleHandlers } from './checkout/sales/handlers.ts'
import { shiftHandlers } from './checkout/shifts/handlers.ts'
import { patientHandlers } from './clinic/handlers.ts'
import { queueHandlers } from './clinic/queue/handlers.ts'
import type { Handlers } from './counter.ts'
import { deviceHandlers } from './devices/handlers.ts'
import { fileHandlers } from './files/handlers.ts'
import { backupHandlers } from './safety/handlers.ts'
import { stationHandlers } from './setup/handlers.ts'
import { staffHandlers } from './staff/handlers.ts'

export const calls: Calls = { ...officeCalls, ...checkoutCalls, ...clinicCalls, ...bankCalls }

/** A call with no handler does not compile. */
export const handlers: Handlers<Calls> = {
  ...stationHandlers,
  ...staffHandlers,
  ...deviceHandlers,
  ...catalogueHandlers,
  ...basketHandlers,
  ...saleHandlers,
  ...shiftHandlers,
  ...reportHandlers,
  ...patientHandlers,
  ...queueHandlers,
  ...bankHandlers,
  ...fileHandlers,
  ...backupHandlers
}
