import { z } from 'zod'
import type { Checked } from '../../core/index.ts'
import type { PlainDate } from '../dates.ts'
import type { PatientIdKind } from '../id-kinds.ts'
import { LIMITS } from '../limits.ts'
import { call, type Call } from './call.ts'
import { key, line, name, number, query } from './fields.ts'

export interface PatientId {
  readonly kind: PatientIdKind
  readonly value: Checked<PatientIdKind>
}

export interface Patient {
  readonly id: string
  readonly name: string
  readonly birthDate: PlainDate
  readonly phone: string
  readonly ids: readonly PatientId[]
}

export const clinicCalls = {
  'patients.register': call('clerk', {
    key,
    idNumber: number,
    name,
    birthDate: z.string().max(10),
    phone: line(LIMITS.phone)
  }).returns<Patient>(),
  'patients.search': call('clerk', { query }).returns<readonly Patient[]>()
} satisfies Record<string, Call>
