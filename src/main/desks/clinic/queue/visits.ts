import { uuidv7 } from 'uuidv7'
import { PRIORITIES, type Visit } from '../../../../shared/clinic/patient.ts'
import { today } from '../../../../shared/dates.ts'
import type { Store } from '../../../store/store.ts'

const VISITS = `SELECT visits.id, patient_id AS patientId, name, ticket, reason, priority, status,
    visits.created_at AS arrivedAt, return_date AS returnDate
  FROM visits JOIN patients ON patients.id = patient_id`

const STATUS_ORDER: readonly Visit['status'][] = ['called', 'waiting', 'done', 'left']

export function visitById(store: Store, id: string): Visit | undefined {
  return store.get(`${VISITS} WHERE visits.id = ?`, id)
}

export function visitsOf(store: Store, patientId: string): Visit[] {
  return store.all(`${VISITS} WHERE patient_id = ? ORDER BY visits.created_at DESC`, patientId)
}

/** Those being seen, then those waiting in the order that they will be called, then the rest. */
export function todaysQueue(store: Store): Visit[] {
  const place = ({ status, priority }: Visit): number =>
    STATUS_ORDER.indexOf(status) * 10 - PRIORITIES.indexOf(priority)
  return store
    .all<Visit>(`${VISITS} WHERE day = ? ORDER BY ticket`, today())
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
  const ticket = store.nextNumber(`ticket ${day}`)
  store.insert('visits', {
    id,
    patient_id: patientId,
    day,
    ticket,
    reason,
    priority,
    status: 'waiting',
    ...store.stamp()
  })
  return id
}
