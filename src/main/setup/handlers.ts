import { deedOf, said, yesOrNo } from '../../shared/deed.ts'
import type { DemoSample, stationCalls } from '../../shared/office/calls/station.ts'
import { defaultSettings } from '../../shared/office/settings.ts'
import { carryPricesOver } from '../checkout/catalogue/products.ts'
import type { Handlers } from '../counter.ts'
import { nextSample } from '../demo/samples.ts'
import { refused } from '../refused.ts'
import { audit } from '../staff/audit.ts'
import { approved } from '../staff/authorise.ts'
import { activeMember, insertMember } from '../staff/members.ts'
import { changeSettings } from './change-settings.ts'
import { atLogin, setAtLogin } from './login.ts'
import { saveSettings, settingsOf, storedSettings } from './settings.ts'
import { stateOf } from './state.ts'

export const stationHandlers: Handlers<typeof stationCalls> = {
  'station.state': stateOf,

  'station.setUp': (counter, { manager, pin, ...chosen }) => {
    const { store, session } = counter
    if (storedSettings(store)) throw refused('notAllowed')
    // A catalogue may have been imported before there was a country.
    carryPricesOver(store, settingsOf(store).country, chosen.country)
    saveSettings(store, { ...defaultSettings(chosen.country, chosen.language), ...chosen })
    const managerId = insertMember(store, { name: manager, role: 'manager' }, pin)
    audit({ store, operator: activeMember(store, managerId) }, 'setUp')
    session.signIn(managerId)
    return stateOf(counter)
  },

  'station.saveSettings': (counter, { settings, answers }) => {
    changeSettings(counter, settings, answers)
    return stateOf(counter)
  },

  'station.setLanguage': (counter, { language }) => {
    counter.run.language = language
    return stateOf(counter)
  },

  'station.setKiosk': (counter, { isKiosk }) => {
    const deed = deedOf('', [
      said('office.atLoginAsKiosk'),
      yesOrNo(counter.run.isKiosk),
      yesOrNo(isKiosk)
    ])
    approved(counter, isKiosk ? 'kioskEntered' : 'kioskLeft', deed)
    counter.run.isKiosk = isKiosk
    counter.store.afterCommit(() => counter.run.emit({ type: 'kiosk', isKiosk }))
    return stateOf(counter)
  },

  'station.atLogin': ({ run, isDemo }) => (run.command && !isDemo ? atLogin() : null),

  'station.setAtLogin': (counter, { wanted }) => {
    const { run, isDemo } = counter
    if (!run.command || isDemo) throw refused('notAllowed')
    try {
      setAtLogin(wanted, run.command)
    } catch (error) {
      // It is no fault of the data's own disk, and must not be taken for one.
      throw refused('loginFailed', { why: error instanceof Error ? error.message : '' })
    }
    audit(counter, wanted === 'no' ? 'loginOff' : 'loginOn')
    return atLogin()
  },

  // A station in use offers no demo: a sale rung up there by mistake would be lost.
  'demo.enter': ({ store, run }) => {
    if (storedSettings(store)) throw refused('notAllowed')
    store.afterCommit(() => run.reopen(true))
  },

  'demo.leave': ({ store, isDemo, run }) => {
    if (!isDemo || run.startedAsDemo) throw refused('notAllowed')
    store.afterCommit(() => run.reopen(false))
  },

  'demo.send': ({ devices, isDemo }, { sample }) => {
    if (!isDemo) throw refused('notAllowed')
    devices.simulate(nextSample(sample as DemoSample))
  }
}
