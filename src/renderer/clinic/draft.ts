import {
  ID_SCHEMES,
  isTypedTwice,
  kindOf,
  kindsOffered,
  type IdKind
} from '../../shared/clinic/ids.ts'
import type { Patient } from '../../shared/clinic/patient.ts'
import { formatDate, parseDate } from '../../shared/dates.ts'
import { station } from '../station/station.svelte.ts'

// Types and not interfaces, so that they count as records of text.
export type IdDraft = { kind: IdKind; number: string; again: string }

export type PatientDraft = {
  /** Empty while no form is open. */
  mode: '' | 'new' | 'edit'
  id: string
  name: string
  birthDate: string
  phone: string
  ids: IdDraft[]
}

export function blankId(taken: readonly IdDraft[] = []): IdDraft {
  const offered = kindsOffered(station.settings.country)
  return {
    kind: offered.find((kind) => !taken.some((id) => id.kind === kind)) ?? offered[0],
    number: '',
    again: ''
  }
}

export function blankDraft(): PatientDraft {
  return { mode: '', id: '', name: '', birthDate: '', phone: '', ids: [blankId()] }
}

export function idDraftOf(text: string): IdDraft | undefined {
  const kind = kindOf(text)
  return kind && kind !== 'record'
    ? { kind, number: ID_SCHEMES[kind].format(text), again: '' }
    : undefined
}

/** What was searched for in vain is the first thing known of the new patient. */
export function draftFrom(search: string): Partial<PatientDraft> {
  const id = idDraftOf(search)
  const birthDate = parseDate(search)
  if (birthDate) return { mode: 'new', birthDate: formatDate(birthDate) }
  if (/^[(+]/.test(search)) return { mode: 'new', phone: search }
  return { mode: 'new', ...(id ? { ids: [id] } : { name: /\d/.test(search) ? '' : search }) }
}

export function draftOf({ id, name, birthDate, phone, ids }: Patient): PatientDraft {
  const rows = ids.map(({ kind, value }) => ({
    kind,
    number: ID_SCHEMES[kind].format(value),
    again: isTypedTwice(kind) ? value : ''
  }))
  return {
    mode: 'edit',
    id,
    name,
    birthDate: formatDate(birthDate),
    phone,
    ids: rows.length > 0 ? rows : [blankId()]
  }
}

/** A record with what was typed added to it, or nothing if that adds nothing. A second number of one kind is a slip. */
export function completedDraft(patient: Patient, typed: PatientDraft): PatientDraft | undefined {
  const added = typed.ids.filter(
    ({ kind, number }) => number !== '' && !patient.ids.some((id) => id.kind === kind)
  )
  const phone = typed.phone.trim() || patient.phone
  if (added.length === 0 && phone === patient.phone) return undefined
  const draft = draftOf(patient)
  const ids =
    added.length > 0 ? [...draft.ids.filter(({ number }) => number !== ''), ...added] : draft.ids
  return { ...draft, phone, ids }
}
