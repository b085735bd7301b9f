import { compact } from '../../../../core/text/characters.ts'
import type { queueCalls } from '../../../../shared/clinic/calls.ts'
import { kindOf } from '../../../../shared/clinic/id-kind.ts'
import { ID_SCHEMES } from '../../../../shared/clinic/ids.ts'
import { isQueued, type Patient, type Visit } from '../../../../shared/clinic/patient.ts'
import { ticketOf } from '../../../../shared/clinic/printouts.ts'
import { today } from '../../../../shared/dates.ts'
import type { Printout } from '../../../../shared/printout.ts'
import { accepted, found, refused } from '../../../base/refused.ts'
import { valueIn } from '../../../numbers/recheck.ts'
import { voiceAt, type Context, type Handlers } from '../../../office/context.ts'
import { printOnceSaved, printOnRequest } from '../../../office/printing.ts'
import { settingsOf } from '../../../office/settings/settings.ts'
import { audit } from '../../../office/staff/audit.ts'
import { once } from '../../../store/once.ts'
import type { Services } from '../../desk.ts'
import { patientById } from '../patients.ts'
import { patientsByNumber } from '../search.ts'
import { callNext } from './calling.ts'
import { WrongTries } from './tries.ts'
import { insertVisit, todaysQueue, visitById, waitingNow } from './visits.ts'

const STEP_BACK: Record<Visit['status'], Visit['status']> = {
  waiting: 'waiting',
  called: 'waiting',
  done: 'called',
  left: 'waiting'
}

function ticketFor(context: Context, visit: Visit): Printout {
  return ticketOf(voiceAt(context), settingsOf(context.store), visit)
}

function placeInQueue({ store }: Context, patient: Patient): Visit | undefined {
  return todaysQueue(store).find((visit) => visit.patientId === patient.id && isQueued(visit))
}

function checkIn(
  context: Context,
  patient: Patient,
  why: Pick<Visit, 'reason' | 'priority'>
): Visit {
  const visit = found(visitById(context.store, insertVisit(context.store, patient.id, why)))
  printOnceSaved(context, ticketFor(context, visit))
  return visit
}

function patientAtKiosk(
  { store }: Context,
  wrongTries: WrongTries,
  number: string,
  birthDate: string
): Patient {
  const [onFile] = patientsByNumber(store, number)
  const verdict = ID_SCHEMES[kindOf(number) ?? 'passport'].check(number)
  const value = valueIn(verdict) ?? compact(number)
  if (wrongTries.areTooMany(value)) throw refused('askAtTheDesk')
  if (onFile?.birthDate === birthDate) return onFile
  wrongTries.count(value)
  // Only now, since a number that fails may be one that a manager has vouched for.
  accepted<string>(verdict, 'number')
  throw refused('noSuchPatient')
}

export function queueHandlers({ state, lanes }: Services): Handlers<typeof queueCalls> {
  let wrongTries = new WrongTries()
  return {
    'queue.today': ({ store }) => todaysQueue(store),

    // Somebody who is in the queue already keeps their ticket, so a repeat needs no key.
    'queue.checkIn': (context, { patientId, ...why }) => {
      const patient = found(patientById(context.store, patientId))
      const queued = placeInQueue(context, patient)
      if (!queued) return checkIn(context, patient, why)
      context.store.update('visits', queued.id, why)
      return { ...queued, ...why }
    },

    'queue.callNext': ({ store }, { key }) => callNext(store, lanes, key),

    'queue.finish': (context, { id, status, returnDate = null }) => {
      if (returnDate !== null && returnDate < today()) throw refused('pastDate').at('returnDate')
      context.store.update('visits', id, { status, return_date: returnDate })
      const visit = found(visitById(context.store, id))
      if (returnDate) printOnceSaved(context, ticketFor(context, visit))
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

    'queue.printTicket': (context, { id }) =>
      printOnRequest(context, ticketFor(context, found(visitById(context.store, id)))),

    'selfService.start': (context) => {
      audit(context, 'selfServiceStarted')
      context.session.startSelfService()
      wrongTries = new WrongTries()
      context.devices.readings.clear()
      return state()
    },

    'selfService.checkIn': (context, { number, birthDate }) => {
      const patient = patientAtKiosk(context, wrongTries, number, birthDate)
      const { id, ticket } =
        placeInQueue(context, patient) ??
        checkIn(context, patient, { reason: 'other', priority: 'normal' })
      audit(context, 'selfCheckIn', patient.recordNumber)
      return {
        ticket,
        ahead: Math.max(
          waitingNow(context.store).findIndex((visit) => visit.id === id),
          0
        )
      }
    }
  }
}
