import { Briefcase, Cable, Calculator } from '@lucide/svelte'
import { DESKS, type DeskName } from '../../shared/desks.ts'
import type { Screen } from '../desk.ts'
import { DESK_SCREENS } from '../desks.ts'
import Devices from '../devices/Devices.svelte'
import Office from '../office/Office.svelte'
import { station } from '../station/station.svelte.ts'
import Tools from '../tools/Tools.svelte'

export type ScreenName = DeskName | 'devices' | 'tools' | 'office'

export const SCREENS: Record<ScreenName, Screen> = {
  ...DESK_SCREENS,
  devices: { icon: Cable, view: Devices, keys: 'Alt+4' },
  tools: { icon: Calculator, view: Tools, keys: 'Alt+5' },
  office: { icon: Briefcase, view: Office, keys: 'Alt+6' }
}

/** Tools shows what a check digit should be, which no clerk at a desk may be told. */
export function shownScreens(): ScreenName[] {
  const { settings, firstDesk, operator } = station
  const desks = DESKS.filter((desk) => settings.desks.includes(desk) || desk === firstDesk)
  return [
    ...desks,
    'devices',
    ...(operator?.role === 'manager' ? (['tools', 'office'] as const) : [])
  ]
}
