import { distance } from 'fastest-levenshtein'
import type { Lookalike, PatientDetails } from '../../shared/clinic/patient.ts'
import { distinct } from '../../shared/distinct.ts'
import { wordsOf } from '../../shared/words.ts'
import type { Store } from '../store/store.ts'
import { patientsBornOn } from './patients.ts'
import { patientsNear } from './search.ts'

const PARTICLES = ['d', 'da', 'das', 'de', 'do', 'dos', 'e', 'te', 'bin', 'binti']

/** Luis and Luiz, or an initial. A long word may be two letters out, as in a swap. */
function areLikeWords(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length)
  if (shorter === 1) return a[0] === b[0]
  return distance(a, b) <= (shorter > 4 ? 2 : shorter > 2 ? 1 : 0)
}

/** Two words in common, in any order, or all of a name that has only one. */
export function areLikeNames(a: string, b: string): boolean {
  const [few = [], many = []] = [a, b]
    .map((name) => wordsOf(name).filter((word) => !PARTICLES.includes(word)))
    .sort((x, y) => x.length - y.length)
  const shared = few.filter((word) => many.some((other) => areLikeWords(word, other)))
  return shared.length >= Math.min(few.length, 2) || few.join('') === many.join('')
}

/** Who on file might be this same person. */
export function lookalikesOf(store: Store, { name, birthDate, ids }: PatientDetails): Lookalike[] {
  const found: Lookalike[] = [
    ...ids
      .flatMap(({ kind, value }) => patientsNear(store, kind, value))
      .map((patient) => ({ patient, why: 'near-id' }) as const),
    ...patientsBornOn(store, birthDate)
      .filter((patient) => areLikeNames(patient.name, name))
      .map((patient) => ({ patient, why: 'like-name' }) as const)
  ]
  return distinct(found, ({ patient }) => patient.id)
}
