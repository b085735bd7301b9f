import { CircleCheck, CircleX, Info, TriangleAlert, type LucideIcon } from '@lucide/svelte'
import type { Verdict } from '../../../core/index.ts'

export type Tone = 'good' | 'warn' | 'bad' | 'info'

/** A tone is never told by colour alone. */
export const TONE_ICONS: Record<Tone, LucideIcon> = {
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleX,
  info: Info
}

/** A refusal interrupts a screen reader; the rest waits its turn. */
export function roleOf(tone: Tone): 'alert' | 'status' {
  return tone === 'bad' || tone === 'warn' ? 'alert' : 'status'
}

export const STATUS_TONES: Record<Verdict['status'], Tone> = {
  valid: 'good',
  unverified: 'warn',
  invalid: 'bad'
}
