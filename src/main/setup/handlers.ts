import { pixKey } from '../../core/index.ts'
import type { stationCalls } from '../../shared/contract/station.ts'
import type { Answer } from '../../shared/recheck.ts'
import { defaultSettings, type Settings } from '../../shared/settings.ts'
import { hasUnsoldLines } from '../checkout/basket/baskets.ts'
import { carryPricesOver } from '../checkout/catalogue/products.ts'
import { openShift } from '../checkout/shifts/shifts.ts'
import { voiceAt, type Counter, type Handlers } from '../counter.ts'
import { nextSample } from '../demo/samples.ts'
import { numberBox, requireRecheck } from '../numbers/recheck.ts'
import { accepted, refused } from '../refused.ts'
import { audit } from '../staff/audit.ts'
import { activeMember, insertMember } from '../staff/members.ts'
import { atLogin, setAtLogin } from './login.ts'
import { saveSettings, settingsOf, storedSettings } from './settings.ts'
import { stateOf } from './state.ts'

/** A wrong key would send the shop's takings to a stranger. */
function typedPixKey(counter: Counter, text: string, answers: readonly Answer[]): string {
  const { pixKey: known } = settingsOf(counter.store)
  if (text === '' || text === known) return text
  const verdict = accepted(pixKey.check(text), 'pixKey')
  if (verdict.status === 'unverified') throw refused('cpfOrPhone').at('pixKey')
  const label = voiceAt(counter).t('verdict.name-pix-key')
  requireRecheck(counter, answers, [numberBox('pixKey', text, () => pixKey, label)])
  return verdict.value
}

function changeSettings(counter: Counter, wanted: Settings, answers: readonly Answer[]): void {
  const { store } = counter
  const before = settingsOf(store)
  // A drawer and a basket hold one currency.
  if (wanted.country !== before.country && (openShift(store) || hasUnsoldLines(store))) {
    throw refused('closeShiftFirst')
  }
  const settings = { ...wanted, pixKey: typedPixKey(counter, wanted.pixKey, answers) }
  const names = Object.keys(settings) as (keyof Settings)[]
  carryPricesOver(store, before.country, settings.country)
  saveSettings(store, settings)
  audit(
    counter,
    'settingsChanged',
    names.filter((name) => String(settings[name]) !== String(before[name])).join(', ')
  )
  counter.run.language = undefined
}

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
    audit(counter, isKiosk ? 'kioskEntered' : 'kioskLeft')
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
    devices.simulate(nextSample(sample))
  }
}
