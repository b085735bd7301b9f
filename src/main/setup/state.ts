import type { StationState } from '../../shared/contract/station.ts'
import type { Counter } from '../counter.ts'
import { activeMember } from '../staff/members.ts'
import { settingsOf, storedSettings } from './settings.ts'

export function stateOf({ store, devices, session, isDemo, run }: Counter): StationState {
  const settings = settingsOf(store)
  return {
    isSetUp: storedSettings(store) !== undefined,
    isDemo,
    canLeaveDemo: isDemo && !run.startedAsDemo,
    isKiosk: run.isKiosk,
    isSelfService: session.isSelfService,
    operator: activeMember(store, session.operatorId) ?? null,
    settings: { ...settings, language: run.language ?? settings.language },
    firstDesk: run.firstDesk ?? null,
    devices: devices.statuses()
  }
}
