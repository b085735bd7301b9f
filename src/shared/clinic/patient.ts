import type { Checked } from '../../core/index.ts'
import { today, type Instant, type PlainDate } from '../dates.ts'
import type { HistoryEntry } from '../office/history.ts'
import type { PatientId } from './ids.ts'

export interface PatientDetails {
  /** One field: many people have one name, and many have five. */
  readonly name: string
  readonly birthDate: PlainDate
  readonly phone: string
  readonly ids: readonly PatientId[]
}

export interface Patient extends PatientDetails {
  readonly id: string
  readonly recordNumber: Checked<'record'>
}

export interface Lookalike {
  readonly patient: Patient
  readonly why: 'near-id' | 'like-name'
}

export const REASONS = [
  'consultation',
  'follow-up',
  'test',
  'vaccine',
  'medicine',
  'other'
] as const
/** In rising order. */
export const PRIORITIES = ['normal', 'priority', 'urgent'] as const

export interface Visit {
  readonly id: string
  readonly patientId: string
  readonly name: string
  /** Counted from 1 each day. */
  readonly ticket: number
  readonly reason: (typeof REASONS)[number]
  readonly priority: (typeof PRIORITIES)[number]
  readonly status: 'waiting' | 'called' | 'done' | 'left'
  readonly arrivedAt: Instant
  readonly returnDate: PlainDate | null
}

export interface PatientRecord extends Patient {
  readonly history: readonly HistoryEntry[]
  readonly visits: readonly Visit[]
  /** The records that were merged into this one, and can be parted from it again. */
  readonly merged: readonly Patient[]
}

export function isQueued({ status, arrivedAt }: Visit): boolean {
  return (status === 'waiting' || status === 'called') && today(new Date(arrivedAt)) === today()
}

export function ticketText(ticket: number): string {
  return String(ticket).padStart(3, '0')
}
