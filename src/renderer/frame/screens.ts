import {
  Briefcase,
  Cable,
  Calculator,
  Landmark,
  ShoppingBasket,
  Stethoscope,
  type LucideIcon
} from '@lucide/svelte'
import type { Component } from 'svelte'
import { DESKS, type DeskName } from '../../shared/desks.ts'
import Bank from '../bank/Bank.svelte'
import Checkout from '../checkout/Checkout.svelte'
import Clinic from '../clinic/Clinic.svelte'
import Devices from '../devices/Devices.svelte'
import Office from '../office/Office.svelte'
import { station } from '../station/station.svelte.ts'
import Tools from '../tools/Tools.svelte'

export type ScreenName = DeskName | 'devices' | 'tools' | 'office'

/** A screen's key is the same on every station, whichever others it shows. */
export const SCREENS: Record<ScreenName, { icon: LucideIcon; view: Component; keys: string }> = {
  checkout: { icon: ShoppingBasket, view: Checkout, keys: 'Alt+1' },
  clinic: { icon: Stethoscope, view: Clinic, keys: 'Alt+2' },
  bank: { icon: Landmark, view: Bank, keys: 'Alt+3' },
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
