import { compact } from '../../core/text/characters.ts'
import { kindOf, looksLikePhone, probableKindOf } from '../../shared/clinic/id-kind.ts'
import { ID_SCHEMES, kindsOffered, type IdKind, type PatientId } from '../../shared/clinic/ids.ts'
import type { Patient } from '../../shared/clinic/patient.ts'
import { formatDate, parseDate } from '../../shared/dates.ts'
import { station } from '../station/station.svelte.ts'
import type { Excuse } from '../ui/fields/verdict-remark.ts'

// Types and not interfaces, so that they count as records of text.
export type IdDraft = {
  kind: IdKind
  number: string
  /** It holds only while the row still says what `excused` does. */
  excuse: Excuse | ''
  excused: string
}

export type PatientDraft = {
  /** Empty while no form is open. */
  mode: '' | 'new' | 'edit'
  id: string
  name: string
  birthDate: string
  phone: string
  ids: IdDraft[]
}

export function rowOf(kind: IdKind, text: string, excuse: IdDraft['excuse'] = ''): IdDraft {
  const number = ID_SCHEMES[kind].format(text)
  return { kind, number, excuse, excused: kind + number }
}

export function excuseOf({ kind, number, excuse, excused }: IdDraft): Excuse | undefined {
  return (excused === kind + number && excuse) || undefined
}

/** The ID that a row would be saved as, if any. */
export function readId(row: IdDraft): PatientId | [] {
  const { kind, number } = row
  const verdict = ID_SCHEMES[kind].check(number)
  if (verdict.status !== 'invalid') return { kind, value: verdict.value }
  const excuse = excuseOf(row)
  return excuse
    ? { kind, value: compact(number), flag: excuse === 'fails' ? excuse : 'vouched' }
    : []
}

export function blankId(taken: readonly IdDraft[] = []): IdDraft {
  const offered = kindsOffered(station.settings.country)
  return rowOf(offered.find((kind) => !taken.some((id) => id.kind === kind)) ?? offered[0], '')
}

export function blankDraft(): PatientDraft {
  return { mode: '', id: '', name: '', birthDate: '', phone: '', ids: [blankId()] }
}

export function idDraftOf(text: string, kind = kindOf(text)): IdDraft | undefined {
  return kind && kind !== 'record' ? rowOf(kind, text) : undefined
}

/** What was searched for in vain is the first thing known of the new patient. */
export function draftFrom(search: string): Partial<PatientDraft> {
  const { country } = station.settings
  const kind = probableKindOf(search, country)
  const id = kind && idDraftOf(search, kind)
  const birthDate = parseDate(search)
  if (birthDate) return { mode: 'new', birthDate: formatDate(birthDate) }
  if (!id && looksLikePhone(search, country)) return { mode: 'new', phone: search }
  return { mode: 'new', ...(id ? { ids: [id] } : { name: /\d/.test(search) ? '' : search }) }
}

export function draftOf({ id, name, birthDate, phone, ids }: Patient): PatientDraft {
  const rows = ids.map(({ kind, value, flag }) => rowOf(kind, value, flag))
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
