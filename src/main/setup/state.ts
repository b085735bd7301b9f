import { systemLanguage } from '../../shared/language.ts'
import { blankState, type Closure, type StationState } from '../../shared/office/state.ts'
import type { Counter, Run } from '../counter.ts'
import { activeMember } from '../staff/members.ts'
import { settingsOf, storedSettings } from './settings.ts'

export function closedStateOf(
  { language = systemLanguage(), data }: Run,
  closure: Closure
): StationState {
  return { ...blankState(language), closure, dataFolder: data }
}

export function stateOf({ store, devices, session, backups, isDemo, run }: Counter): StationState {
  const settings = settingsOf(store)
  return {
    closure: null,
    dataFolder: run.data,
    isSetUp: storedSettings(store) !== undefined,
    isDemo,
    canLeaveDemo: isDemo && !run.startedAsDemo,
    isKiosk: run.isKiosk,
    isSelfService: session.isSelfService,
    isEncrypted: store.passphrase !== '',
    hasBackupFailed: backups.hasFailed,
    operator: activeMember(store, session.operatorId) ?? null,
    settings: { ...settings, language: run.language ?? settings.language },
    firstDesk: run.firstDesk ?? null,
    devices: devices.statuses()
  }
}
