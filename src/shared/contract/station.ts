import { z } from 'zod'
import type { Instant } from '../dates.ts'
import type { DeviceStatus } from '../devices.ts'
import { LANGUAGES, type Language } from '../language.ts'
import { defaultSettings, settingsShape, type Desk, type Settings } from '../settings.ts'
import { PIN_SHAPE, type StaffMember } from '../staff.ts'
import { call, type Call } from './call.ts'
import { answers, name } from './fields.ts'
import type { Closure } from './safety.ts'

export interface StationState {
  readonly closure: Closure | null
  readonly dataFolder: string
  readonly isSetUp: boolean
  readonly isDemo: boolean
  /** False when the station was started with `--demo`, which never opens the real data. */
  readonly canLeaveDemo: boolean
  readonly settings: Settings
  readonly isKiosk: boolean
  readonly isSelfService: boolean
  readonly isEncrypted: boolean
  readonly hasBackupFailed: boolean
  readonly operator: StaffMember | null
  /** The desk that `--desk` names. */
  readonly firstDesk: Desk | null
  readonly devices: readonly DeviceStatus[]
}

/** The state of a station of which nothing is known yet. */
export function blankState(language: Language): StationState {
  return {
    closure: null,
    dataFolder: '',
    isSetUp: false,
    isDemo: false,
    canLeaveDemo: false,
    isKiosk: false,
    isSelfService: false,
    isEncrypted: false,
    hasBackupFailed: false,
    operator: null,
    settings: defaultSettings('BR', language),
    firstDesk: null,
    devices: []
  }
}

const DEMO_SAMPLES = [
  'item',
  'mistypedItem',
  'unknownItem',
  'scaleLabel',
  'swipe',
  'badSwipe',
  'patientOnFile',
  'newId',
  'mistypedId',
  'paymentSlip'
] as const
export type DemoSample = (typeof DEMO_SAMPLES)[number]

const AT_LOGIN = ['no', 'window', 'kiosk'] as const
export type AtLogin = (typeof AT_LOGIN)[number]

export const stationCalls = {
  'station.state': call('anyone', {}).returns<StationState>(),
  'station.setUp': call('anyone', {
    ...settingsShape.pick({ businessName: true, country: true, language: true, desks: true }).shape,
    manager: name,
    pin: z.string().regex(PIN_SHAPE)
  }).returns<StationState>(),
  'station.saveSettings': call('manager', {
    settings: settingsShape,
    answers
  }).returns<StationState>(),
  'station.setKiosk': call('clerk', { isKiosk: z.boolean() }).returns<StationState>(),
  /** Nothing where this host cannot be started at login. */
  'station.atLogin': call('clerk', {}).returns<AtLogin | null>(),
  'station.setAtLogin': call('manager', { wanted: z.enum(AT_LOGIN) }).returns<AtLogin>(),
  /** For this run only. The station's own language is in its settings. */
  'station.setLanguage': call('anyone', { language: z.enum(LANGUAGES) }).returns<StationState>(),
  /** If the clock is in doubt, the last time that it gave when it was not. */
  'station.clockDoubt': call('anyone', {}).returns<Instant | null>(),
  'station.acceptClock': call('clerk', {}).returns<true>(),
  'demo.enter': call('anyone', {}).returns<void>(),
  'demo.leave': call('clerk', {}).returns<void>(),
  'demo.send': call('clerk', { sample: z.enum(DEMO_SAMPLES) }).returns<void>()
} satisfies Record<string, Call>
