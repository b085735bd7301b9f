/** The clinic's one box: a number of any kind, a phone, a date of birth, or words of a name. */
import { neighbours } from '../../../core/index.ts'
import { compact } from '../../../core/text/characters.ts'
import { kindOf } from '../../../shared/clinic/id-kind.ts'
import { ID_SCHEMES, type NumberKind } from '../../../shared/clinic/ids.ts'
import type { Patient } from '../../../shared/clinic/patient.ts'
import { parseDate } from '../../../shared/dates.ts'
import { distinct } from '../../../shared/distinct.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { hasWords } from '../../../shared/words.ts'
import { matching } from '../../store/search.ts'
import type { Store } from '../../store/store.ts'
import {
  patientById,
  patientsBornOn,
  patientsWithAnyId,
  patientsWithNumbers,
  phoneKey,
  selectPatients
} from './patients.ts'

/** A passport has no shape of its own, and nor has a flagged number, so any text may be one. */
export function patientsByNumber(store: Store, text: string): Patient[] {
  const kind = kindOf(text)
  const verdict = kind && ID_SCHEMES[kind].check(text)
  const ofKind =
    verdict?.status === 'valid' ? patientsWithNumbers(store, verdict.scheme, [verdict.value]) : []
  return ofKind.length > 0 ? ofKind : patientsWithAnyId(store, compact(text))
}

function byPhone(store: Store, text: string): Patient[] {
  if (!/^[\d\s()+.-]+$/.test(text)) return []
  const digitsOf = (phone: string): string => phone.replace(/\D/g, '').replace(/^0+/, '')
  const agrees = (a: string, b: string): boolean => a.endsWith(b) || b.endsWith(a)
  return selectPatients(store, 'FROM patients WHERE phone_key = ?', phoneKey(text))
    .filter(({ phone }) => agrees(digitsOf(phone), digitsOf(text)))
    .flatMap(({ id }) => patientById(store, id) ?? [])
}

function byName(store: Store, text: string): Patient[] {
  return selectPatients(store, ...matching(store, 'patients', text, 'merged_into IS NULL'))
}

/** A date may stand alone, or among the words of a name. */
function byBirth(store: Store, text: string): Patient[] {
  const words = text.split(/\s+/)
  const date = words.map(parseDate).find(Boolean)
  const rest = words.filter((word) => !parseDate(word)).join(' ')
  return date ? patientsBornOn(store, date).filter(({ name }) => hasWords(name, rest)) : []
}

export function searchPatients(store: Store, text: string): Patient[] {
  const found = [patientsByNumber, byBirth, byPhone, byName].flatMap((way) => way(store, text))
  return distinct(found, ({ id }) => id).slice(0, LIMITS.results)
}

/** The patients whose number is one slip from a text, be the text mistyped or valid. */
export function patientsNear(store: Store, kind: NumberKind, text: string): Patient[] {
  const values = neighbours<NumberKind>(ID_SCHEMES[kind], text).map(({ value }) => value)
  return patientsWithNumbers(store, kind, values)
}
