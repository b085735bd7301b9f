/** One patient is called by one room: each call is claimed on the server first, when that can be reached. */
import type { Visit } from '../../../../shared/clinic/patient.ts'
import { found, refused } from '../../../base/refused.ts'
import { markDone, subjectOf } from '../../../store/once.ts'
import { Store } from '../../../store/store.ts'
import type { Services } from '../../desk.ts'
import { visitById, waitingNow } from './visits.ts'

/** A patient who is put back in the queue can be claimed afresh, since their status is then of a later moment. */
function claimOn({ replica }: Services['lanes'], { id }: Visit): string {
  return `call ${id} ${replica.tables.get('visits')?.momentsOf([id])?.status ?? 0}`
}

/** Returns whether they were still waiting. */
function markCalled(store: Store, key: string, { id }: Visit): boolean {
  if (subjectOf(store, key)) return true
  const isCalled =
    store.run(`UPDATE visits SET status = 'called' WHERE id = ? AND status = 'waiting'`, id) > 0
  if (isCalled) markDone(store, key, id)
  return isCalled
}

export async function callNext(
  store: Store,
  lanes: Services['lanes'],
  key: string
): Promise<Visit> {
  await lanes.catchUp()
  // Each claim is named now. By the time that one has been lost, the winner's call may have arrived.
  const claims = waitingNow(store).map((visit) => [visit, claimOn(lanes, visit)] as const)
  for (const [visit, claim] of subjectOf(store, key) ? [] : claims) {
    if ((await lanes.claim(claim)) && store.transaction(() => markCalled(store, key, visit))) break
  }
  const id = subjectOf(store, key)
  if (!id) throw refused('nobodyWaiting')
  return found(visitById(store, id))
}
