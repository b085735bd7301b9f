import { formatInstant } from '../dates.ts'
import type { Voice } from '../messages/translate.ts'
import type { Lane } from './lanes.ts'

export function silenceText({ t }: Voice, { number, contactAt }: Lane): string {
  return t('lanes.silentSince', { lane: number, time: contactAt ? formatInstant(contactAt) : '—' })
}
