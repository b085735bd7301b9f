import { uuidv7 } from 'uuidv7'
import type { Checked } from '../../../core/index.ts'
import {
  ID_SCHEMES,
  recordNumber,
  type IdKind,
  type NumberKind,
  type PatientId
} from '../../../shared/clinic/ids.ts'
import type { Patient, PatientDetails } from '../../../shared/clinic/patient.ts'
import { flagOf } from '../../../shared/flags.ts'
import { accepted } from '../../base/refused.ts'
import type { SqlParameters, SqlValue, Store } from '../../store/store.ts'

type IdRow = [kind: IdKind, value: Checked<IdKind>, isVouched: number]

const COLUMNS = `id, record_number AS recordNumber, patients.name, birth_date AS birthDate, phone,
  (SELECT json_group_array(json_array(kind, value, is_vouched))
   FROM patient_ids WHERE patient_id = id) AS ids`

function idOf([kind, value, isVouched]: IdRow): PatientId {
  const flag = flagOf(ID_SCHEMES[kind].check(value), isVouched === 1)
  return flag ? { kind, value, flag } : { kind, value }
}

/** `from` is the rest of the query, from its FROM on. */
export function selectPatients(
  store: Store,
  from: string,
  ...parameters: SqlParameters
): Patient[] {
  return store
    .all<Omit<Patient, 'ids'> & { ids: string }>(`SELECT ${COLUMNS} ${from}`, ...parameters)
    .map((row) => ({ ...row, ids: (JSON.parse(row.ids) as IdRow[]).map(idOf) }))
}

/** A record that was merged leads to the one that it was merged into. */
export function patientById(store: Store, id: string): Patient | undefined {
  const row = store.get<{ heir: string | null }>(
    'SELECT merged_into AS heir FROM patients WHERE id = ?',
    id
  )
  return row?.heir
    ? patientById(store, row.heir)
    : selectPatients(store, 'FROM patients WHERE id = ?', id)[0]
}

/** One indexed query, however many numbers. */
export function patientsWithNumbers(
  store: Store,
  kind: NumberKind,
  values: readonly string[]
): Patient[] {
  const among = 'IN (SELECT value FROM json_each(?))'
  const list = JSON.stringify(values)
  const rows =
    kind === 'record'
      ? store.all<{ id: string }>(`SELECT id FROM patients WHERE record_number ${among}`, list)
      : store.all<{ id: string }>(
          `SELECT DISTINCT patient_id AS id FROM patient_ids WHERE kind = ? AND value ${among}`,
          kind,
          list
        )
  return rows.flatMap(({ id }) => patientById(store, id) ?? [])
}

export function patientsWithAnyId(store: Store, value: string): Patient[] {
  const from = 'FROM patients WHERE id IN (SELECT patient_id FROM patient_ids WHERE value = ?)'
  return selectPatients(store, from, value)
}

export function patientsBornOn(store: Store, birthDate: string): Patient[] {
  return selectPatients(
    store,
    'FROM patients WHERE birth_date = ? AND merged_into IS NULL ORDER BY name',
    birthDate
  )
}

/** The end of a phone number, which is the same with or without its country and area. */
export function phoneKey(phone: string): string {
  return phone.replace(/\D/g, '').slice(-7)
}

function columnsOf({ name, birthDate, phone }: PatientDetails): Record<string, SqlValue> {
  return { name, birth_date: birthDate, phone, phone_key: phoneKey(phone) || null }
}

function insertIds(store: Store, id: string, ids: readonly PatientId[]): void {
  for (const { kind, value, flag } of ids) {
    const is_vouched = Number(flag === 'vouched')
    store.insert('patient_ids', { kind, value, is_vouched, patient_id: id })
  }
}

function nextRecordNumber(store: Store): Patient['recordNumber'] {
  return accepted(
    recordNumber.complete(`P${String(store.nextNumber('record')).padStart(7, '0')}`),
    'record'
  ).value
}

/** `record` is a number that was issued before, and comes with an import. Ours go on from beyond it. */
export function insertPatient(
  store: Store,
  details: PatientDetails,
  record = nextRecordNumber(store)
): string {
  const sql =
    "INSERT INTO series VALUES ('record', ?) ON CONFLICT DO UPDATE SET last = max(last, excluded.last)"
  store.run(sql, Number(record.slice(1, -1)))
  const id = uuidv7()
  store.insert('patients', { id, record_number: record, ...columnsOf(details), ...store.stamp() })
  insertIds(store, id, details.ids)
  return id
}

export function updatePatient(store: Store, id: string, details: PatientDetails): void {
  store.update('patients', id, columnsOf(details))
  store.run('DELETE FROM patient_ids WHERE patient_id = ?', id)
  insertIds(store, id, details.ids)
}
