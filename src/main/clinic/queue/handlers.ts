import { compact } from '../../../core/text/characters.ts'
import type { queueCalls } from '../../../shared/clinic/calls.ts'
import { kindOf } from '../../../shared/clinic/id-kind.ts'
import { ID_SCHEMES } from '../../../shared/clinic/ids.ts'
import { isQueued, type Patient, type Visit } from '../../../shared/clinic/patient.ts'
import { ticketOf } from '../../../shared/clinic/printouts.ts'
import { today } from '../../../shared/dates.ts'
import type { Printout } from '../../../shared/printout.ts'
import { voiceAt, type Counter, type Handlers } from '../../counter.ts'
import { printOnceSaved, printOnRequest } from '../../devices/printing.ts'
import { valueIn } from '../../numbers/recheck.ts'
import { accepted, found, refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { stateOf } from '../../setup/state.ts'
import { audit } from '../../staff/audit.ts'
import { once } from '../../store/once.ts'
import { patientById } from '../patients.ts'
import { patientsByNumber } from '../search.ts'
import { insertVisit, todaysQueue, visitById, waitingNow } from './visits.ts'

const STEP_BACK: Record<Visit['status'], Visit['status']> = {
  waiting: 'waiting',
  called: 'waiting',
  done: 'called',
  left: 'waiting'
}

function ticketFor(counter: Counter, visit: Visit): Printout {
  return ticketOf(voiceAt(counter), settingsOf(counter.store), visit)
}

function placeInQueue({ store }: Counter, patient: Patient): Visit | undefined {
  return todaysQueue(store).find((visit) => visit.patientId === patient.id && isQueued(visit))
}

function checkIn(
  counter: Counter,
  patient: Patient,
  why: Pick<Visit, 'reason' | 'priority'>
): Visit {
  const visit = found(visitById(counter.store, insertVisit(counter.store, patient.id, why)))
  printOnceSaved(counter, ticketFor(counter, visit))
  return visit
}

function patientAtKiosk({ store, session }: Counter, number: string, birthDate: string): Patient {
  const [onFile] = patientsByNumber(store, number)
  const verdict = ID_SCHEMES[kindOf(number) ?? 'passport'].check(number)
  const value = valueIn(verdict) ?? compact(number)
  if (session.wrongTries.areTooMany(value)) throw refused('askAtTheDesk')
  if (onFile?.birthDate === birthDate) return onFile
  session.wrongTries.count(value)
  // Only now, since a number that fails may be one that a manager has vouched for.
  accepted<string>(verdict, 'number')
  throw refused('noSuchPatient')
}

export const queueHandlers: Handlers<typeof queueCalls> = {
  'queue.today': ({ store }) => todaysQueue(store),

  // Somebody who is in the queue already keeps their ticket, so a repeat needs no key.
  'queue.checkIn': (counter, { patientId, ...why }) => {
    const patient = found(patientById(counter.store, patientId))
    const queued = placeInQueue(counter, patient)
    if (!queued) return checkIn(counter, patient, why)
    counter.store.update('visits', queued.id, why)
    return { ...queued, ...why }
  },

  'queue.callNext': ({ store }, { key }) => {
    const id = once(store, key, () => {
      const [next] = waitingNow(store)
      if (!next) throw refused('nobodyWaiting')
      store.update('visits', next.id, { status: 'called' })
      return next.id
    })
    return found(visitById(store, id))
  },

  'queue.finish': (counter, { id, status, returnDate = null }) => {
    if (returnDate !== null && returnDate < today()) throw refused('pastDate').at('returnDate')
    counter.store.update('visits', id, { status, return_date: returnDate })
    const visit = found(visitById(counter.store, id))
    if (returnDate) printOnceSaved(counter, ticketFor(counter, visit))
    return visit
  },

  'queue.undo': ({ store }, { key, id }) => {
    once(store, key, () => {
      store.update('visits', id, {
        status: STEP_BACK[found(visitById(store, id)).status],
        return_date: null
      })
      return id
    })
    return found(visitById(store, id))
  },

  'queue.printTicket': (counter, { id }) =>
    printOnRequest(counter, ticketFor(counter, found(visitById(counter.store, id)))),

  'selfService.start': (counter) => {
    audit(counter, 'selfServiceStarted')
    counter.session.facePatients()
    counter.devices.readings.clear()
    return stateOf(counter)
  },

  'selfService.checkIn': (counter, { number, birthDate }) => {
    const patient = patientAtKiosk(counter, number, birthDate)
    const { id, ticket } =
      placeInQueue(counter, patient) ??
      checkIn(counter, patient, { reason: 'other', priority: 'normal' })
    audit(counter, 'selfCheckIn', patient.recordNumber)
    return {
      ticket,
      ahead: Math.max(
        waitingNow(counter.store).findIndex((visit) => visit.id === id),
        0
      )
    }
  }
}
