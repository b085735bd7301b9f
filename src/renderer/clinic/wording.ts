import {
  minutesWaited,
  type Patient,
  type PatientDetails,
  type Visit
} from '../../shared/clinic/patient.ts'
import { ageText, fieldText } from '../../shared/clinic/wording.ts'
import { today } from '../../shared/dates.ts'
import { t, voice } from '../station/station.svelte.ts'

export function birthText(patient: PatientDetails): string {
  return `${fieldText(voice(), patient, 'birthDate')} · ${ageText(voice(), patient.birthDate, patient.deathDate || today())}`
}

export function titleOf({ name, callName }: PatientDetails): string {
  return callName ? `${name} (${callName})` : name
}

export function waitText(visit: Visit, now: number): string {
  return t('queue.minutes', { minutes: minutesWaited(visit, now) })
}

/** Documents show only in the record, whose opening is audited. */
export function detailsOf(patient: Patient): string[] {
  return [`${birthText(patient)} · ${patient.recordNumber}`]
}
