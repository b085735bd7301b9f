import type { stationCalls, StationState } from '../../shared/contract/station.ts'
import { defaultSettings } from '../../shared/settings.ts'
import type { Counter, Handlers } from '../counter.ts'
import { nextSample } from '../demo/samples.ts'
import { refused } from '../refused.ts'
import { saveSettings, settingsOf, storedSettings } from './settings.ts'

function stateOf({ store, devices, isDemo, run }: Counter): StationState {
  const settings = settingsOf(store)
  return {
    isSetUp: storedSettings(store) !== undefined,
    isDemo,
    canLeaveDemo: isDemo && !run.startedAsDemo,
    settings: { ...settings, language: run.language ?? settings.language },
    firstDesk: run.firstDesk ?? 'checkout',
    devices: devices.statuses()
  }
}

export const stationHandlers: Handlers<typeof stationCalls> = {
  'station.state': stateOf,

  'station.setUp': (counter, { businessName, country, language }) => {
    if (storedSettings(counter.store)) throw refused('notAllowed')
    saveSettings(counter.store, { ...defaultSettings(country, language), businessName })
    return stateOf(counter)
  },

  'station.setLanguage': (counter, { language }) => {
    const settings = storedSettings(counter.store)
    if (settings) saveSettings(counter.store, { ...settings, language })
    counter.run.language = language
    return stateOf(counter)
  },

  // A station in use offers no demo: a sale rung up there by mistake would be lost.
  'demo.enter': ({ store, run }) => {
    if (storedSettings(store)) throw refused('notAllowed')
    store.afterCommit(() => {
      run.reopen('demo')
    })
  },

  'demo.leave': ({ store, isDemo, run }) => {
    if (!isDemo || run.startedAsDemo) throw refused('notAllowed')
    store.afterCommit(() => {
      run.reopen('real')
    })
  },

  'demo.send': ({ devices, isDemo }, { sample }) => {
    if (!isDemo) throw refused('notAllowed')
    devices.simulate(nextSample(sample))
  }
}
