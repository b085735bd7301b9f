import {
  Cable,
  Calculator,
  Landmark,
  ShoppingBasket,
  Stethoscope,
  type LucideIcon
} from '@lucide/svelte'
import type { Component } from 'svelte'
import type { Desk } from '../../shared/settings.ts'
import Bank from '../bank/Bank.svelte'
import Checkout from '../checkout/Checkout.svelte'
import Clinic from '../clinic/Clinic.svelte'
import Devices from '../devices/Devices.svelte'
import Tools from '../tools/Tools.svelte'

export type ScreenName = Desk | 'devices' | 'tools'

export const SCREENS: Record<ScreenName, { icon: LucideIcon; view: Component }> = {
  checkout: { icon: ShoppingBasket, view: Checkout },
  clinic: { icon: Stethoscope, view: Clinic },
  bank: { icon: Landmark, view: Bank },
  devices: { icon: Cable, view: Devices },
  tools: { icon: Calculator, view: Tools }
}
