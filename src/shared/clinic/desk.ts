import { NO_SETTINGS, type SharedDesk } from '../desk.ts'
import * as messages from './messages/all.ts'

export const clinic = {
  messages,
  imports: {
    patients: {
      exported: [
        'name',
        'birth_date',
        'cpf',
        'cns',
        'nhi',
        'phone',
        'titulo',
        'passport',
        'nik',
        'record',
        'flags'
      ],
      others: ['middle_name', 'surname', 'any_id'],
      notation: 'date'
    }
  },
  ledgers: ['visits'],
  forms: ['patient'],
  ...NO_SETTINGS
} as const satisfies SharedDesk
