/** How the clinic's tables are shared, and what two lanes can do apart that needs putting right. */
import type { Patient } from '../../../shared/clinic/patient.ts'
import { formatDate } from '../../../shared/dates.ts'
import { said, type Words } from '../../../shared/deed.ts'
import type { Clash } from '../../../shared/lanes/lanes.ts'
import { found } from '../../base/refused.ts'
import type { TableRules } from '../../lanes/rules.ts'
import { suspect, type ClashRules } from '../../lanes/suspects.ts'
import { audit } from '../../office/staff/audit.ts'
import { forgetDeletedWords } from '../../store/search.ts'
import { Store, type SqlValue } from '../../store/store.ts'
import { heirOf } from './heirs.ts'
import { markMerged } from './merging.ts'
import { nextRecordNumber, patientById, patientsWithNumbers, selectPatients } from './patients.ts'

/** Whether the way to its heir goes round in a circle, or ends at somebody who has been erased. */
function hasLostHeir(store: Store, id: SqlValue): boolean {
  return (
    store.get(
      `SELECT 1 FROM patients WHERE id = :id AND merged_into IS NOT NULL AND ${heirOf(':id')} = id`,
      { id }
    ) !== undefined
  )
}

/** The record to part from its heir: the last before one that was erased, or the oldest in a circle. */
function recordToPart(store: Store, id: string, before: readonly string[] = []): string {
  if (before.includes(id)) return before.slice(before.indexOf(id)).sort()[0] ?? id
  const heir = store.get<{ id: string }>(
    'SELECT merged_into AS id FROM patients WHERE id = ?',
    id
  )?.id
  return heir ? recordToPart(store, heir, [...before, id]) : (before.at(-1) ?? id)
}

function sharingAnId(store: Store, id: string): Patient[] {
  const patient = patientById(store, id)
  const holders = (patient?.ids ?? []).map(({ kind, value }) =>
    patientsWithNumbers(store, kind, [value])
  )
  return holders.find(({ length }) => length > 1) ?? []
}

function between(
  patients: readonly Patient[],
  labelOf: (patient: Patient) => Words
): Pick<Clash, 'facts' | 'remedies'> | undefined {
  const facts = patients.map(
    ({ name, birthDate, recordNumber }) => `${name}, ${formatDate(birthDate)}, ${recordNumber}`
  )
  const remedies = patients.map((patient) => ({ id: patient.id, label: labelOf(patient) }))
  return patients.length > 1 ? { facts: facts.join(' · '), remedies } : undefined
}

export const clinicTables: TableRules = {
  patients: {
    rule: 'by-field',
    together: [
      ['phone', 'phone_key'],
      ['merged_into', 'moved']
    ],
    subject: 'id',
    arrived(store, { id = null, record_number = null, merged_into }) {
      if (merged_into && hasLostHeir(store, id)) suspect(store, 'lostHeir', id)
      if (
        store.get('SELECT 1 FROM patients WHERE record_number = ? AND id != ?', record_number, id)
      )
        suspect(store, 'recordNumber', record_number)
    },
    erased(store) {
      forgetDeletedWords(store, 'patients')
      const orphans = store.all<{ id: string }>(
        'SELECT id FROM patients WHERE merged_into IS NOT NULL AND merged_into NOT IN (SELECT id FROM patients)'
      )
      for (const { id } of orphans) suspect(store, 'lostHeir', id)
    }
  },
  patient_ids: {
    rule: 'whole',
    key: ['value', 'kind', 'patient_id'],
    subject: 'patient_id',
    arrived(store, { value = null, kind = null }) {
      const sql = 'SELECT patient_id AS id FROM patient_ids WHERE value = ? AND kind = ? ORDER BY 1'
      const [first, second] = store.all<{ id: string }>(sql, value, kind)
      if (second) suspect(store, 'patientId', first?.id)
    }
  },
  visits: { rule: 'by-field', together: [['status', 'return_date']], subject: 'patient_id' }
}

export const clinicClashes: ClashRules = {
  lostHeir: {
    look: () => undefined,
    repair(store, id) {
      if (!hasLostHeir(store, id)) return
      const parted = recordToPart(store, id)
      store.update('patients', parted, { merged_into: null, moved: null })
      audit({ store }, 'mergeUndone', patientById(store, parted)?.recordNumber)
    }
  },
  patientId: {
    look: (store, id) =>
      between(sharingAnId(store, id), ({ recordNumber }) => [
        said('clinic.mergeInto'),
        ` ${recordNumber}`
      ]),
    mend(store, id, keptId) {
      const kept = found(patientById(store, keptId))
      for (const other of sharingAnId(store, id))
        if (other.id !== keptId) markMerged({ store }, kept, other)
    }
  },
  recordNumber: {
    look: (store, number) =>
      between(
        selectPatients(store, 'FROM patients WHERE record_number = ? ORDER BY id', number),
        ({ name }) => [said('clinic.renumber'), ` ${name}`]
      ),
    mend: (store, _number, id) =>
      store.update('patients', id, { record_number: nextRecordNumber(store) })
  }
}
