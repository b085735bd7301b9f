import type { Voice } from '../messages/translate.ts'
import { routeOf, type DeviceSetup, type DeviceStatus } from './devices.ts'

export function placeOf(setup: DeviceSetup): string {
  const route = routeOf(setup)
  return 'name' in route ? route.name : setup.path
}

/** What is wrong with a device and what to do about it, if anything is. */
export function remedyText(
  { t }: Voice,
  { setup, state, trouble }: DeviceStatus
): string | undefined {
  const device = t(`device.${setup.kind}`)
  const { problem, detail } = state.status === 'offline' ? state : { problem: trouble, detail: '' }
  const settings = `${setup.baudRate} ${setup.framing}`
  return problem && t(`device.${problem}`, { device, path: placeOf(setup), detail, settings })
}
