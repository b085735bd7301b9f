import { uuidv7 } from 'uuidv7'
import type { Checked } from '../../../core/index.ts'
import {
  ID_SCHEMES,
  idKey,
  isSameId,
  recordNumber,
  type IdKind,
  type NumberKind,
  type PatientId
} from '../../../shared/clinic/ids.ts'
import type { Patient, PatientDetails } from '../../../shared/clinic/patient.ts'
import { distinct } from '../../../shared/distinct.ts'
import { flagOf } from '../../../shared/flags.ts'
import { accepted } from '../../base/refused.ts'
import { laneDigits, nextSerial } from '../../lanes/numbers.ts'
import type { SqlParameters, SqlValue, Store } from '../../store/store.ts'
import { familyOf, heirOf } from './heirs.ts'

type IdRow = [kind: IdKind, value: Checked<IdKind>, isVouched: number]

const COLUMNS = `id, record_number AS recordNumber, patients.name, birth_date AS birthDate, phone,
  (SELECT json_group_array(json_array(kind, value, is_vouched) ORDER BY value, kind)
   FROM patient_ids WHERE patients.merged_into IS NULL AND patient_id IN ${familyOf('patients.id')}) AS ids`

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
    .map((row) => ({ ...row, ids: distinct((JSON.parse(row.ids) as IdRow[]).map(idOf), idKey) }))
}

/** A record that was merged leads to the one that it was merged into. */
export function patientById(store: Store, id: string): Patient | undefined {
  return selectPatients(store, `FROM patients WHERE id = ${heirOf(':id')}`, { id })[0]
}

/** The older first, where two lanes have each registered somebody with the same number. */
function heirsOf(store: Store, records: readonly { id: string }[]): Patient[] {
  const ids = records.map(({ id }) => id).sort()
  return distinct(
    ids.flatMap((id) => patientById(store, id) ?? []),
    ({ id }) => id
  )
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
  return heirsOf(store, rows)
}

export function patientsWithAnyId(store: Store, value: string): Patient[] {
  return heirsOf(
    store,
    store.all('SELECT patient_id AS id FROM patient_ids WHERE value = ?', value)
  )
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

function insertId(store: Store, id: string, { kind, value, flag }: PatientId): void {
  store.insert('patient_ids', {
    kind,
    value,
    is_vouched: Number(flag === 'vouched'),
    patient_id: id
  })
}

/** Lane 1 has seven digits. Another lane's number goes before them. */
function recordPrefix(store: Store): string {
  const lane = laneDigits(store)
  return lane === 0 ? 'P' : `P${String(lane).padStart(2, '0')}`
}

export function nextRecordNumber(store: Store): Patient['recordNumber'] {
  for (;;) {
    const body = recordPrefix(store) + String(nextSerial(store, 'record')).padStart(7, '0')
    const { value } = accepted(recordNumber.complete(body), 'record')
    // Another lane may have imported it.
    if (!store.get('SELECT 1 FROM patients WHERE record_number = ?', value)) return value
  }
}

/** `record` is a number that was issued before, and comes with an import. Ours go on from beyond it. */
export function insertPatient(
  store: Store,
  details: PatientDetails,
  record?: Patient['recordNumber']
): string {
  const sql =
    "INSERT INTO series VALUES ('record', ?) ON CONFLICT DO UPDATE SET last = max(last, excluded.last)"
  if (record?.slice(0, -8) === recordPrefix(store)) store.run(sql, Number(record.slice(-8, -1)))
  const id = uuidv7()
  store.insert('patients', {
    id,
    record_number: record ?? nextRecordNumber(store),
    ...columnsOf(details),
    ...store.stamp()
  })
  for (const each of details.ids) insertId(store, id, each)
  return id
}

/** An ID that stays is left as it is, or saving would undo its removal at another lane. */
export function updatePatient(store: Store, id: string, details: PatientDetails): void {
  const before = patientById(store, id)?.ids ?? []
  const isIn = (ids: readonly PatientId[], one: PatientId): boolean =>
    ids.some((each) => isSameId(each, one) && each.flag === one.flag)
  store.update('patients', id, columnsOf(details))
  for (const { kind, value } of before.filter((each) => !isIn(details.ids, each)))
    store.run(
      `DELETE FROM patient_ids WHERE value = ? AND kind = ? AND patient_id IN ${familyOf('?')}`,
      value,
      kind,
      id
    )
  for (const added of details.ids.filter((each) => !isIn(before, each))) insertId(store, id, added)
}
