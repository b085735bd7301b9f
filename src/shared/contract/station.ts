import { z } from 'zod'
import { COUNTRY_CODES } from '../country.ts'
import type { DeviceStatus } from '../devices.ts'
import { LANGUAGES } from '../language.ts'
import type { Desk, Settings } from '../settings.ts'
import { call, type Call } from './call.ts'
import { name } from './fields.ts'

export interface StationState {
  readonly isSetUp: boolean
  readonly isDemo: boolean
  /** False when the station was started with `--demo`, which never opens the real data. */
  readonly canLeaveDemo: boolean
  readonly settings: Settings
  readonly firstDesk: Desk
  readonly devices: readonly DeviceStatus[]
}

export const DEMO_SAMPLES = [
  'item',
  'mistypedItem',
  'unknownItem',
  'scaleLabel',
  'swipe',
  'badSwipe',
  'patientOnFile',
  'newId',
  'mistypedId'
] as const
export type DemoSample = (typeof DEMO_SAMPLES)[number]

export const stationCalls = {
  'station.state': call('anyone', {}).returns<StationState>(),
  'station.setUp': call('anyone', {
    businessName: name,
    country: z.enum(COUNTRY_CODES),
    language: z.enum(LANGUAGES)
  }).returns<StationState>(),
  'station.setLanguage': call('anyone', { language: z.enum(LANGUAGES) }).returns<StationState>(),
  'demo.enter': call('anyone', {}).returns<void>(),
  'demo.leave': call('anyone', {}).returns<void>(),
  'demo.send': call('clerk', { sample: z.enum(DEMO_SAMPLES) }).returns<void>()
} satisfies Record<string, Call>
