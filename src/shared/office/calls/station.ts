import { z } from 'zod'
import { call, type Call } from '../../contract/call.ts'
import { answers, name } from '../../contract/fields.ts'
import { LANGUAGES } from '../../language.ts'
import type { EntryOf } from '../../messages/translate.ts'
import { settingsShape } from '../settings.ts'
import { PIN_SHAPE } from '../staff.ts'
import type { StationState } from '../state.ts'

export type DemoSample = EntryOf<'sample'>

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
    /** As the form found them. */
    opened: settingsShape.optional(),
    answers
  }).returns<StationState>(),
  'station.setKiosk': call('clerk', { isKiosk: z.boolean() }).returns<StationState>(),
  /** Nothing where this host cannot be started at login. */
  'station.atLogin': call('clerk', {}).returns<AtLogin | null>(),
  'station.setAtLogin': call('manager', { wanted: z.enum(AT_LOGIN) }).returns<AtLogin>(),
  /** For this run only. The station's own language is in its settings. */
  'station.setLanguage': call('anyone', { language: z.enum(LANGUAGES) }).returns<StationState>()
} satisfies Record<string, Call>

export const demoCalls = {
  'demo.enter': call('anyone', {}).returns<void>(),
  'demo.leave': call('clerk', {}).returns<void>(),
  'demo.send': call('clerk', { sample: z.string().max(40) }).returns<void>()
} satisfies Record<string, Call>
