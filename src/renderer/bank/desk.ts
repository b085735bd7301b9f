import { Landmark } from '@lucide/svelte'
import type { DeskScreens } from '../desk.ts'
import Bank from './Bank.svelte'

export const bank: DeskScreens = {
  icon: Landmark,
  view: Bank,
  keys: 'Alt+3',
  samples: ['newDocument', 'mistypedDocument', 'boleto'],
  holdsPersonalData: true
}
