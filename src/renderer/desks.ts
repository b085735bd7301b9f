/** The list of desks on the page. */
import type { DeskName } from '../shared/desks.ts'
import { bank } from './bank/desk.ts'
import { checkout } from './checkout/desk.ts'
import { clinic } from './clinic/desk.ts'
import type { DeskScreens } from './desk.ts'
import { station } from './station/station.svelte.ts'

export const DESK_SCREENS: Record<DeskName, DeskScreens> = { checkout, clinic, bank }

export function desksTurnedOn(): DeskScreens[] {
  return station.settings.desks.map((name) => DESK_SCREENS[name])
}
