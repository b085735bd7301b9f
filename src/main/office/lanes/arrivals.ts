import { isErased } from '../../lanes/erasure.ts'
import type { SyncListener } from '../../lanes/syncer.ts'
import type { Context } from '../context.ts'
import type { Run } from '../run.ts'

/** In a busy shop work arrives all the time, and the page is not to ask for everything that often. */
const LEAST_GAP_MS = 500

/** A half-filled form must not outlast the erasure of whoever it is about. */
function dropErasedDrafts({ store, session }: Context): void {
  for (const [form, { id }] of session.drafts)
    if (typeof id === 'string' && isErased(store, id)) session.drafts.delete(form)
}

/** Tells the page of what the other lanes do. */
export function syncListener({ emit }: Run, context: () => Context): SyncListener {
  let toldAt = -Infinity
  let waiting: NodeJS.Timeout | undefined
  const tell = (): void => {
    waiting = undefined
    toldAt = performance.now()
    emit({ type: 'changed' })
  }
  return {
    onStatus: () => emit({ type: 'state' }),
    onArrival() {
      dropErasedDrafts(context())
      waiting ??= setTimeout(tell, Math.max(toldAt + LEAST_GAP_MS - performance.now(), 0)).unref()
    }
  }
}
