import type { patientCalls } from '../../../shared/clinic/calls.ts'
import type { Patient, PatientRecord } from '../../../shared/clinic/patient.ts'
import { patientLabelOf } from '../../../shared/clinic/printouts.ts'
import { deedOf, said } from '../../../shared/deed.ts'
import { found, refused } from '../../base/refused.ts'
import type { Context, Handlers } from '../../office/context.ts'
import { historyOf } from '../../office/history.ts'
import { printOnRequest } from '../../office/printing.ts'
import { audit } from '../../office/staff/audit.ts'
import { approved } from '../../office/staff/authorise.ts'
import { forgetDeletedWords } from '../../store/search.ts'
import type { Store } from '../../store/store.ts'
import { merge, mergedInto, unmerge, withAllMerged } from './merging.ts'
import { patientById } from './patients.ts'
import { visitsOf } from './queue/visits.ts'
import { savePatient } from './register.ts'
import { patientsNear, searchPatients } from './search.ts'

function recordOf(store: Store, patient: Patient): PatientRecord {
  const { id } = patient
  return {
    ...patient,
    history: historyOf(store, id),
    visits: visitsOf(store, id),
    merged: mergedInto(store, id)
  }
}

/** The one place where a record is deleted and not archived. The log keeps its number, and no more. */
function erase(context: Context, patient: Patient): void {
  const { store, session } = context
  const deed = deedOf(patient.recordNumber, [said('history.record'), patient.recordNumber, ''])
  approved(context, 'patientErased', deed, patient.name)
  for (const { id } of withAllMerged(store, patient).reverse()) {
    store.run('DELETE FROM visits WHERE patient_id = ?', id)
    store.run('DELETE FROM patient_ids WHERE patient_id = ?', id)
    store.run('DELETE FROM history WHERE subject_id = ?', id)
    store.run('DELETE FROM patients WHERE id = ?', id)
  }
  forgetDeletedWords(store, 'patients')
  if (session.drafts.get('patient')?.id === patient.id) session.drafts.delete('patient')
  store.afterCommit(() => store.emptyJournal())
}

export const patientHandlers: Handlers<typeof patientCalls> = {
  'patients.search': ({ store }, { query }) => searchPatients(store, query),

  'patients.anyNear': ({ store }, { kind, number }) => patientsNear(store, kind, number).length > 0,

  'patients.reveal': ({ store }, { kind, number, birthDate }) => {
    const matches = patientsNear(store, kind, number).filter(
      (patient) => patient.birthDate === birthDate
    )
    if (matches.length === 0) throw refused('noneBornThen').at('birthDate')
    return matches
  },

  'patients.open': (context, { id }) => {
    const patient = found(patientById(context.store, id))
    audit(context, 'patientOpened', patient.recordNumber)
    return recordOf(context.store, patient)
  },

  'patients.save': savePatient,

  'patients.printLabel': (context, { id }) =>
    printOnRequest(context, patientLabelOf(found(patientById(context.store, id)))),

  'patients.merge': (context, { keepId, mergeId }) => merge(context, keepId, mergeId),

  'patients.unmerge': (context, { mergedId }) => unmerge(context, mergedId),

  'patients.export': (context, { id }) => {
    const patient = found(patientById(context.store, id))
    approved(context, 'patientExported', deedOf(patient.recordNumber), patient.name)
    return withAllMerged(context.store, patient).map((each) => recordOf(context.store, each))
  },

  'patients.erase': (context, { id }) => {
    erase(context, found(patientById(context.store, id)))
    return true
  }
}
