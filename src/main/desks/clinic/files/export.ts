import type { IdKind } from '../../../../shared/clinic/ids.ts'
import type { Patient } from '../../../../shared/clinic/patient.ts'
import type { Export } from '../../../files/exports/export.ts'
import { ledger } from '../../../files/exports/ledger.ts'
import { recordExport, type Cells } from '../../../files/exports/records.ts'
import { selectPatients } from '../patients.ts'
import { WITH_PATIENT } from '../queue/visits.ts'

function patientCells({ name, birthDate, phone, ids, recordNumber }: Patient): Cells<'patients'> {
  const numbers = (kind: IdKind): string =>
    ids.flatMap((id) => (id.kind === kind ? [id.value] : [])).join('|')
  return {
    name,
    birth_date: birthDate,
    cpf: numbers('cpf'),
    cns: numbers('cns'),
    nhi: numbers('nhi'),
    phone,
    titulo: numbers('titulo'),
    passport: numbers('passport'),
    nik: numbers('nik'),
    record: recordNumber,
    flags: ids
      .flatMap(({ kind, value, flag }) => (flag ? [`${kind} ${value} ${flag}`] : []))
      .join('|')
  }
}

export const patientsExport: Export = recordExport(
  'patients',
  (store, ...query) => selectPatients(store, ...query).map(patientCells),
  'merged_into IS NULL'
)

export const visitsExport: Export = ledger('visits', WITH_PATIENT, {
  time: 'visits.created_at',
  ticket: 'ticket',
  record: 'record_number',
  name: 'name',
  reason: 'reason',
  priority: 'priority',
  status: 'status',
  return_date: 'return_date'
})
