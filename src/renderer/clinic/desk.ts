import { Stethoscope } from '@lucide/svelte'
import type { DeskScreens } from '../desk.ts'
import Clinic from './Clinic.svelte'
import SelfService from './self/SelfService.svelte'

export const clinic: DeskScreens = {
  icon: Stethoscope,
  view: Clinic,
  keys: 'Alt+2',
  samples: ['patientOnFile', 'newId', 'mistypedId'],
  holdsPersonalData: true,
  SelfService
}
