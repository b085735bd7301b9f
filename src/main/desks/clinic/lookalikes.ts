import type { Lookalike, PatientDetails } from '../../../shared/clinic/patient.ts'
import { distinct } from '../../../shared/distinct.ts'
import { areLikeNames } from '../../../shared/like-names.ts'
import type { Store } from '../../store/store.ts'
import { patientsBornOn } from './patients.ts'
import { patientsNear } from './search.ts'

/** Who on file might be this same person. */
export function lookalikesOf(store: Store, { name, birthDate, ids }: PatientDetails): Lookalike[] {
  const found: Lookalike[] = [
    ...ids
      .flatMap(({ kind, value }) => patientsNear(store, kind, value))
      .map((patient) => ({ patient, why: 'near-id' }) as const),
    ...patientsBornOn(store, birthDate)
      .filter((patient) => areLikeNames(patient.name, name))
      .map((patient) => ({ patient, why: 'like-name' }) as const)
  ]
  return distinct(found, ({ patient }) => patient.id)
}
