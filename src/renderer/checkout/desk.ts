import { ShoppingBasket } from '@lucide/svelte'
import type { DeskScreens } from '../desk.ts'
import Checkout from './Checkout.svelte'
import ClockAlert from './ClockAlert.svelte'
import Exceptions from './exceptions/Exceptions.svelte'
import CheckoutSettings from './settings/CheckoutSettings.svelte'

export const checkout: DeskScreens = {
  icon: ShoppingBasket,
  view: Checkout,
  keys: 'Alt+1',
  samples: ['item', 'mistypedItem', 'unknownItem', 'scaleLabel', 'swipe', 'badSwipe'],
  Alert: ClockAlert,
  Settings: CheckoutSettings,
  officeTabs: { exceptions: Exceptions }
}
