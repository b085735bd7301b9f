import { compact } from '../../../core/text/characters.ts'
import type { Registration } from '../../../shared/clinic/calls.ts'
import { idText, isSameId, kindName } from '../../../shared/clinic/ids.ts'
import type { Lookalike, Patient, PatientDetails } from '../../../shared/clinic/patient.ts'
import type { ParsedInputOf } from '../../../shared/contract/calls.ts'
import { birthDateProblem, formatDate } from '../../../shared/dates.ts'
import { deedOf } from '../../../shared/deed.ts'
import { withEditedItems, withEdits } from '../../../shared/edits.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { Voice } from '../../../shared/messages/translate.ts'
import { found, refused } from '../../base/refused.ts'
import { voiceAt, type Context } from '../../office/context.ts'
import { noteChanges, type FieldTexts } from '../../office/history.ts'
import { audit } from '../../office/staff/audit.ts'
import { requireManager } from '../../office/staff/authorise.ts'
import { markDone, subjectOf } from '../../store/once.ts'
import { lookalikesOf } from './lookalikes.ts'
import { insertPatient, patientById, patientsWithNumbers, updatePatient } from './patients.ts'
import { isNewTo, typedIds } from './typed-ids.ts'

type Entry = ParsedInputOf<'patients.save'>

export function checkedBirthDate(date: string, field: string): string {
  const problem = birthDateProblem(date)
  if (problem) throw refused(problem).at(field)
  return date
}

/** An edit is warned only of likenesses that it brings about. */
function unseenLookalikes(
  { store }: Context,
  entry: Entry,
  details: PatientDetails,
  before?: Patient
): Lookalike[] {
  const old = before ? [before, ...lookalikesOf(store, before).map(({ patient }) => patient)] : []
  const seen = [...entry.distinctFrom, ...old.map(({ id }) => id)]
  return lookalikesOf(store, details)
    .slice(0, LIMITS.results)
    .filter(({ patient }) => !seen.includes(patient.id))
}

export function fieldTextsOf(
  voice: Voice,
  { name, birthDate, phone, ids }: PatientDetails
): FieldTexts {
  const texts = ids.map((id) => idText(voice, id)).sort()
  return { name, birthDate: formatDate(birthDate), phone, ids: texts.join(', ') }
}

function write(context: Context, details: PatientDetails, before: Patient | undefined): Patient {
  const { store } = context
  const voice = voiceAt(context)
  const vouched = details.ids.filter((id) => id.flag && isNewTo(before?.ids ?? [], id))
  if (vouched.length > 0)
    requireManager(
      context,
      deedOf([details.name, ...vouched.map((id) => idText(voice, id))].join(' · '))
    )
  if (before) {
    updatePatient(store, before.id, details)
    noteChanges(context, before.id, fieldTextsOf(voice, before), fieldTextsOf(voice, details))
  }
  const patient = found(patientById(store, before?.id ?? insertPatient(store, details)))
  audit(context, before ? 'patientChanged' : 'patientRegistered', patient.recordNumber)
  for (const { kind } of vouched)
    audit(context, 'idVouched', `${patient.recordNumber}, ${kindName(voice, kind)}`)
  return patient
}

function editsTo(now: Patient, opened: Patient, entry: Entry): Entry {
  const { name, birthDate, phone } = opened
  const rowsOf = ({ ids }: Patient): Entry['ids'] =>
    ids.map(({ kind, value }) => ({ kind, number: value, isVouched: false }))
  return {
    ...withEdits<Entry>({ ...entry, ...now, ids: entry.ids }, { name, birthDate, phone }, entry),
    ids: withEditedItems(
      rowsOf(now),
      rowsOf(opened),
      entry.ids,
      ({ kind, number }) => kind + compact(number)
    )
  }
}

/** `opened` is the record as the form found it. */
export function savePatient(context: Context, typed: Entry, opened?: Patient): Registration {
  const { store } = context
  const savedId = subjectOf(store, typed.key)
  if (savedId) return { outcome: 'saved', patient: found(patientById(store, savedId)) }

  const before = typed.id === undefined ? undefined : found(patientById(store, typed.id))
  const entry = before && opened?.id === before.id ? editsTo(before, opened, typed) : typed
  const ids = typedIds(context, entry, before?.ids ?? [])
  // One that it has already may be another record's too, until a manager has looked at the two.
  const owner = ids
    .filter((id) => !before?.ids.some((each) => isSameId(each, id)))
    .flatMap(({ kind, value }) => patientsWithNumbers(store, kind, [value]))
    .find(({ id }) => id !== before?.id)
  if (owner && before) throw refused('idOnFile', { name: owner.name })
  if (owner) return { outcome: 'on-file', patient: owner }

  const details = {
    name: entry.name,
    phone: entry.phone,
    birthDate: checkedBirthDate(entry.birthDate, 'birthDate'),
    ids
  }
  const lookalikes = unseenLookalikes(context, entry, details, before)
  if (lookalikes.length > 0) return { outcome: 'lookalikes', lookalikes }
  const patient = write(context, details, before)
  markDone(store, entry.key, patient.id)
  return { outcome: 'saved', patient }
}
