/** A merge moves a record's IDs and visits to another, and remembers which, so that it can be undone. */
import { idKey } from '../../../shared/clinic/ids.ts'
import type { Patient } from '../../../shared/clinic/patient.ts'
import { deedOf, said } from '../../../shared/deed.ts'
import type { AuditAction } from '../../../shared/office/staff.ts'
import { found, refused } from '../../base/refused.ts'
import type { Context } from '../../office/context.ts'
import { noteChanges } from '../../office/history.ts'
import { approved } from '../../office/staff/authorise.ts'
import type { Store } from '../../store/store.ts'
import { patientById, selectPatients } from './patients.ts'

interface Moved {
  readonly ids: readonly string[]
  readonly visits: readonly string[]
}

export function mergedInto(store: Store, id: string): Patient[] {
  return selectPatients(store, 'FROM patients WHERE merged_into = ?', id)
}

/** A patient's own record, and every one that has been merged into it. */
export function withAllMerged(store: Store, patient: Patient): Patient[] {
  return [patient, ...mergedInto(store, patient.id).flatMap((each) => withAllMerged(store, each))]
}

function move(store: Store, { ids, visits }: Moved, fromId: string, toId: string): void {
  const among = 'IN (SELECT value FROM json_each(?))'
  const owner = 'SET patient_id = ? WHERE patient_id = ?'
  store.run(
    `UPDATE patient_ids ${owner} AND kind || value ${among}`,
    toId,
    fromId,
    JSON.stringify(ids)
  )
  store.run(`UPDATE visits ${owner} AND id ${among}`, toId, fromId, JSON.stringify(visits))
}

function approveMove(context: Context, action: AuditAction, from: Patient, to: Patient): void {
  const deed = deedOf('', [said('history.record'), from.recordNumber, to.recordNumber])
  approved(context, action, deed, `${from.name} → ${to.name}`)
}

export function merge(context: Context, keepId: string, mergeId: string): Patient {
  const { store } = context
  const [kept, merged] = [found(patientById(store, keepId)), found(patientById(store, mergeId))]
  if (kept.id === merged.id) throw refused('sameRecord')
  const visits = store.all<{ id: string }>('SELECT id FROM visits WHERE patient_id = ?', merged.id)
  const moved: Moved = {
    ids: merged.ids.map(idKey),
    visits: visits.map(({ id }) => id)
  }
  move(store, moved, merged.id, kept.id)
  store.update('patients', merged.id, { merged_into: kept.id, moved: JSON.stringify(moved) })
  noteChanges(context, kept.id, {}, { merged: merged.recordNumber })
  approveMove(context, 'patientsMerged', merged, kept)
  return found(patientById(store, kept.id))
}

export function unmerge(context: Context, mergedId: string): Patient {
  const { store } = context
  const { keptId, moved } = found(
    store.get<{ keptId: string; moved: string }>(
      'SELECT merged_into AS keptId, moved FROM patients WHERE id = ? AND merged_into IS NOT NULL',
      mergedId
    )
  )
  const holder = found(patientById(store, keptId))
  move(store, JSON.parse(moved) as Moved, holder.id, mergedId)
  store.update('patients', mergedId, { merged_into: null, moved: null })
  const restored = found(patientById(store, mergedId))
  noteChanges(context, holder.id, {}, { unmerged: restored.recordNumber })
  approveMove(context, 'mergeUndone', holder, restored)
  return restored
}
