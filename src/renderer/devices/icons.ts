import { CreditCard, Printer, Scale, ScanBarcode, type LucideIcon } from '@lucide/svelte'
import type { DeviceKind, DeviceStatus } from '../../shared/devices/devices.ts'
import { t } from '../station/station.svelte.ts'
import type { Tone } from '../ui/feedback/tone.ts'

export const DEVICE_ICONS: Record<DeviceKind, LucideIcon> = {
  scanner: ScanBarcode,
  'card-reader': CreditCard,
  scale: Scale,
  printer: Printer
}

export function stateBadge({ state, trouble }: DeviceStatus): { tone: Tone; text: string } {
  if (state.status === 'online' && trouble) return { tone: 'warn', text: t('device.troubled') }
  const tones = { online: 'good', connecting: 'info', offline: 'bad' } as const
  return { tone: tones[state.status], text: t(`device.${state.status}`) }
}
