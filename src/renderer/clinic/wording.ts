import { idText } from '../../shared/clinic/ids.ts'
import type { Patient, PatientDetails } from '../../shared/clinic/patient.ts'
import { formatDate, today, yearsBetween } from '../../shared/dates.ts'
import { t, voice } from '../station/station.svelte.ts'

export function birthText({ birthDate }: PatientDetails): string {
  return `${formatDate(birthDate)} · ${t('clinic.age', { years: yearsBetween(birthDate, today()) })}`
}

export function idsText({ ids }: PatientDetails): string {
  return ids.map((id) => idText(voice(), id)).join('\n') || t('clinic.noDocument')
}

/** Documents show only in the record, whose opening is audited. */
export function detailsOf(patient: Patient): string[] {
  return [`${birthText(patient)} · ${patient.recordNumber}`]
}
