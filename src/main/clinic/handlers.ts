import type { clinicCalls, PatientId } from '../../shared/contract/clinic.ts'
import { birthDateProblem } from '../../shared/dates.ts'
import { patientIdScheme } from '../../shared/id-kinds.ts'
import type { Counter, Handlers } from '../counter.ts'
import { accepted, found, refused } from '../refused.ts'
import { once } from '../store/once.ts'
import { insertPatient, patientById, patientsNamed, patientWithId } from './patients.ts'

function newId({ store, isDemo }: Counter, text: string): PatientId {
  const { scheme, value, notes } = accepted(patientIdScheme(text).check(text), 'idNumber')
  if (!isDemo && notes.some(({ note }) => note === 'test-number')) {
    throw refused('testNumber').at('idNumber')
  }
  const owner = patientWithId(store, { kind: scheme, value })
  if (owner) throw refused('idOnFile', { name: owner.name }).at('idNumber')
  return { kind: scheme, value }
}

export const clinicHandlers: Handlers<typeof clinicCalls> = {
  'patients.register': (counter, { key, idNumber, ...details }) => {
    const id = once(counter.store, key, () => {
      const ids = [newId(counter, idNumber)]
      const problem = birthDateProblem(details.birthDate)
      if (problem) throw refused(problem).at('birthDate')
      return insertPatient(counter.store, { ...details, ids })
    })
    return found(patientById(counter.store, id))
  },

  'patients.search': ({ store }, { query }) => {
    const verdict = patientIdScheme(query).check(query)
    if (verdict.status === 'invalid') return patientsNamed(store, query)
    const patient = patientWithId(store, { kind: verdict.scheme, value: verdict.value })
    return patient ? [patient] : []
  }
}
