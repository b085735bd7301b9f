import { uuidv7 } from 'uuidv7'
import type { Patient, PatientId } from '../../shared/contract/clinic.ts'
import { LIMITS } from '../../shared/limits.ts'
import { wordsQuery } from '../store/search.ts'
import type { Parameters, Store } from '../store/store.ts'

function patientsWhere(store: Store, clause: string, ...parameters: Parameters): Patient[] {
  const sql = `SELECT id, name, birth_date AS birthDate, phone FROM patients ${clause}`
  return store.all<Omit<Patient, 'ids'>>(sql, ...parameters).map((patient) => ({
    ...patient,
    ids: store.all<PatientId>(
      'SELECT kind, value FROM patient_ids WHERE patient_id = ?',
      patient.id
    )
  }))
}

export function patientById(store: Store, id: string): Patient | undefined {
  return patientsWhere(store, 'WHERE id = ?', id)[0]
}

export function patientWithId(store: Store, { kind, value }: PatientId): Patient | undefined {
  const clause = 'WHERE id = (SELECT patient_id FROM patient_ids WHERE value = ? AND kind = ?)'
  return patientsWhere(store, clause, value, kind)[0]
}

/** The newest first. With no words to look for, the newest of all. */
export function patientsNamed(store: Store, text: string): Patient[] {
  const words = wordsQuery(text)
  const newest = `ORDER BY row DESC LIMIT ${LIMITS.results}`
  if (!words) return patientsWhere(store, newest)
  const matching = 'SELECT rowid FROM patients_search WHERE patients_search MATCH ?'
  return patientsWhere(store, `WHERE row IN (${matching}) ${newest}`, words)
}

export function insertPatient(store: Store, patient: Omit<Patient, 'id'>): string {
  const { name, birthDate, phone, ids } = patient
  const id = uuidv7()
  store.insert('patients', { id, name, birth_date: birthDate, phone, ...store.stamp() })
  for (const { kind, value } of ids) store.insert('patient_ids', { kind, value, patient_id: id })
  return id
}
