import { ShoppingBasket, Warehouse } from '@lucide/svelte'
import { said } from '../../shared/deed.ts'
import type { DeskScreens } from '../desk.ts'
import BackRoom from './BackRoom.svelte'
import Checkout from './Checkout.svelte'
import ClockAlert from './ClockAlert.svelte'
import Exceptions from './exceptions/Exceptions.svelte'
import CheckoutSettings from './settings/CheckoutSettings.svelte'

export const checkout: DeskScreens = {
  icon: ShoppingBasket,
  view: Checkout,
  keys: 'Alt+1',
  samples: ['item', 'mistypedItem', 'unknownItem', 'scaleLabel', 'offer', 'swipe', 'badSwipe'],
  Alert: ClockAlert,
  Settings: CheckoutSettings,
  displayName: said('checkout.display'),
  otherScreens: [
    {
      name: 'backRoom',
      icon: Warehouse,
      view: BackRoom,
      keys: 'Alt+7',
      samples: ['item', 'case', 'scaleLabel']
    }
  ],
  officeTabs: { exceptions: Exceptions }
}
