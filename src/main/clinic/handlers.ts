import type { patientCalls } from '../../shared/clinic/calls.ts'
import type { Patient, PatientRecord } from '../../shared/clinic/patient.ts'
import { patientLabelOf } from '../../shared/clinic/printouts.ts'
import { deedOf, said } from '../../shared/deed.ts'
import type { Counter, Handlers } from '../counter.ts'
import { printOnRequest } from '../devices/printing.ts'
import { found, refused } from '../refused.ts'
import { audit } from '../staff/audit.ts'
import { approved } from '../staff/authorise.ts'
import { historyOf } from '../store/history.ts'
import { forgetDeletedWords } from '../store/search.ts'
import type { Store } from '../store/store.ts'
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
function erase(counter: Counter, patient: Patient): void {
  const { store, session } = counter
  const deed = deedOf(patient.recordNumber, [said('history.record'), patient.recordNumber, ''])
  approved(counter, 'patientErased', deed, patient.name)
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

  'patients.open': (counter, { id }) => {
    const patient = found(patientById(counter.store, id))
    audit(counter, 'patientOpened', patient.recordNumber)
    return recordOf(counter.store, patient)
  },

  'patients.save': savePatient,

  'patients.printLabel': (counter, { id }) =>
    printOnRequest(counter, patientLabelOf(found(patientById(counter.store, id)))),

  'patients.merge': (counter, { keepId, mergeId }) => merge(counter, keepId, mergeId),

  'patients.unmerge': (counter, { mergedId }) => unmerge(counter, mergedId),

  'patients.export': (counter, { id }) => {
    const patient = found(patientById(counter.store, id))
    approved(counter, 'patientExported', deedOf(patient.recordNumber), patient.name)
    return withAllMerged(counter.store, patient).map((each) => recordOf(counter.store, each))
  },

  'patients.erase': (counter, { id }) => {
    erase(counter, found(patientById(counter.store, id)))
    return true
  }
}
