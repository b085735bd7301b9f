import { systemLanguage } from '../../shared/language.ts'
import { blankState, type Closure, type StationState } from '../../shared/office/state.ts'
import type { Syncer } from '../lanes/syncer.ts'
import type { DailyBackup } from './backups/daily-backup.ts'
import type { Context } from './context.ts'
import type { Run } from './run.ts'
import { settingsOf, storedSettings } from './settings/settings.ts'
import { activeMember } from './staff/members.ts'

export function closedStateOf(
  { language = systemLanguage(), data }: Run,
  closure: Closure
): StationState {
  return { ...blankState(language), closure, dataFolder: data }
}

/** How the station stands now, for a handler that answers with it. */
export type State = () => StationState

export function stateOf(
  { store, devices, session, isDemo }: Context,
  run: Run,
  backups: DailyBackup,
  syncer: Syncer
): StationState {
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
    devices: devices.statuses(),
    shop: syncer.status
  }
}
