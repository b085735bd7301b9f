import { clinicCalls } from '../../../shared/clinic/calls.ts'
import type { Handlers } from '../../office/context.ts'
import { Store } from '../../store/store.ts'
import type { Desk, Services } from '../desk.ts'
import { clinicDemo } from './demo.ts'
import { patientsExport, visitsExport } from './files/export.ts'
import { patients } from './files/import.ts'
import { patientHandlers } from './handlers.ts'
import { clinicClashes, clinicTables } from './lanes.ts'
import { clinicMigrations } from './migrations.ts'
import { patientsWithAnyId } from './patients.ts'
import { queueHandlers } from './queue/handlers.ts'

export const clinic = {
  calls: clinicCalls,
  handlers: (services: Services): Handlers<typeof clinicCalls> => ({
    ...patientHandlers(services),
    ...queueHandlers(services)
  }),
  imports: { patients },
  exports: { patients: patientsExport, visits: visitsExport },
  migrations: clinicMigrations,
  tables: clinicTables,
  clashes: clinicClashes,
  demo: clinicDemo,
  isOnFile: (store: Store, number: string): boolean => patientsWithAnyId(store, number).length > 0
} satisfies Desk
