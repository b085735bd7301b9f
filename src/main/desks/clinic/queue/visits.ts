import { uuidv7 } from 'uuidv7'
import { PRIORITIES, type Visit } from '../../../../shared/clinic/patient.ts'
import { today } from '../../../../shared/dates.ts'
import { nextInRuns } from '../../../lanes/numbers.ts'
import type { Store } from '../../../store/store.ts'
import { familyOf, heirOf } from '../heirs.ts'

export const WITH_PATIENT = `CROSS JOIN patients ON patients.id = ${heirOf('visits.patient_id')}`

/** Lane 2's first ticket of a day is 2001. */
const TICKETS_IN_A_RUN = 1000

const VISITS = `SELECT visits.id, patients.id AS patientId, name, ticket, reason, priority, status,
    visits.created_at AS arrivedAt, return_date AS returnDate
  FROM visits ${WITH_PATIENT}`

const STATUS_ORDER: readonly Visit['status'][] = ['called', 'waiting', 'done', 'left']

export function visitById(store: Store, id: string): Visit | undefined {
  return store.get(`${VISITS} WHERE visits.id = ?`, id)
}

export function visitsOf(store: Store, id: string): Visit[] {
  return store.all(
    `${VISITS} WHERE patient_id IN ${familyOf(':id')} AND +patients.id = :id ORDER BY visits.created_at DESC`,
    { id }
  )
}

/** Those being seen, then those waiting in the order that they will be called, then the rest. */
export function todaysQueue(store: Store): Visit[] {
  const place = ({ status, priority }: Visit): number =>
    STATUS_ORDER.indexOf(status) * 10 - PRIORITIES.indexOf(priority)
  return store
    .all<Visit>(`${VISITS} WHERE day = ? ORDER BY moment, ticket`, today())
    .sort((a, b) => place(a) - place(b))
}

export function waitingNow(store: Store): Visit[] {
  return todaysQueue(store).filter(({ status }) => status === 'waiting')
}

export function insertVisit(
  store: Store,
  patientId: string,
  { reason, priority }: Pick<Visit, 'reason' | 'priority'>
): string {
  const [id, day] = [uuidv7(), today()]
  const ticket = nextInRuns(store, `ticket ${day}`, TICKETS_IN_A_RUN)
  store.insert('visits', {
    id,
    patient_id: patientId,
    day,
    ticket,
    reason,
    priority,
    status: 'waiting',
    moment: store.nextMoment(),
    ...store.stamp()
  })
  return id
}
