/** What every screen needs to know: the settings, the language and the currency. */
import { wordsText, type Words } from '../../shared/deed.ts'
import type { DeviceKind } from '../../shared/devices/devices.ts'
import { systemLanguage } from '../../shared/language.ts'
import { voiceOf, type Translate, type Voice } from '../../shared/messages/translate.ts'
import { formatMoney, type Money } from '../../shared/money.ts'
import { blankState, type StationState } from '../../shared/office/state.ts'
import { ask, link, on } from './link.svelte.ts'

export const station: StationState = $state(blankState(systemLanguage()))

export function updateStation(state: Partial<StationState> | undefined): void {
  // What is as it was is left alone, so that another lane's sale draws nothing again here.
  const isNew = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(station[name as keyof StationState])
  Object.assign(station, Object.fromEntries(Object.entries(state ?? {}).filter(isNew)))
}

export async function refreshStation(): Promise<void> {
  const reply = await ask('station.state', {})
  if (reply.ok) updateStation(reply.value)
}

export async function loadStation(): Promise<void> {
  on('devices', ({ devices }) => {
    updateStation({ devices })
  })
  on('reopened', () => {
    location.reload()
  })
  on('changed', () => {
    link.arrivals++
    void refreshStation()
  })
  on('state', () => void refreshStation())
  await refreshStation()
}

export function hasDevice(kind: DeviceKind): boolean {
  return station.devices.some(({ setup }) => setup.kind === kind)
}

export function voice(): Voice {
  return voiceOf(station.settings.language)
}

export const t: Translate = (key, ...values) => voice().t(key, ...values)

export function money(amount: Money): string {
  return formatMoney(amount, station.settings.country)
}

export function words(what: Words): string {
  return wordsText(voice(), what)
}
