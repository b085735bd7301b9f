import type { DeskName } from '../desks.ts'
import type { DeviceStatus } from '../devices/devices.ts'
import type { LaneStatus } from '../lanes/lanes.ts'
import type { Language } from '../language.ts'
import { defaultSettings, type Settings } from './settings.ts'
import type { StaffMember } from './staff.ts'

/** Why the data is not open. */
export type Closure = 'locked' | 'in-use' | 'damaged' | 'newer' | 'disk'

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
  readonly firstDesk: DeskName | null
  readonly devices: readonly DeviceStatus[]
  /** Null at a lone station. */
  readonly shop: LaneStatus | null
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
    devices: [],
    shop: null
  }
}
