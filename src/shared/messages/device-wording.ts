import type { DeviceStatus } from '../devices.ts'
import type { Voice } from './translate.ts'

/** What is wrong with a device and what to do about it, if anything is. */
export function remedyText(
  { t }: Voice,
  { setup, state, trouble }: DeviceStatus
): string | undefined {
  const device = t(`device.${setup.kind}`)
  if (state.status === 'offline') {
    return t(`device.${state.problem}`, { device, path: setup.path, detail: state.detail })
  }
  return (
    trouble && t(`device.${trouble}`, { device, settings: `${setup.baudRate} ${setup.framing}` })
  )
}
