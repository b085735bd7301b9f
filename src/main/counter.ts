import type { CallName, ParsedInputOf, ResultOf, StationEvent } from '../shared/contract/calls.ts'
import type { DeskName } from '../shared/desks.ts'
import type { Language } from '../shared/language.ts'
import { voiceOf, type Voice } from '../shared/messages/translate.ts'
import type { StaffMember } from '../shared/office/staff.ts'
import type { Devices } from './devices/devices.ts'
import type { FileDesk } from './files/file-desk.ts'
import type { DailyBackup } from './safety/daily-backup.ts'
import { settingsOf } from './setup/settings.ts'
import type { Approval, Session } from './staff/session.ts'
import type { Store } from './store/store.ts'

/** What lasts for one run of the station, whichever data is open. */
export interface Run {
  readonly data: string
  readonly startedAsDemo: boolean
  readonly firstDesk: DeskName | undefined
  /** What starts this station again, where its host can be started at login. */
  readonly command: readonly string[] | undefined
  /** Chosen by `--lang` or on screen. It overrides the stored language. */
  language: Language | undefined
  isKiosk: boolean
  readonly emit: (event: StationEvent) => void
  readonly reopen: (isDemo: boolean) => void
  readonly restore: (backup: string, passphrase: string | undefined, by?: string) => Promise<void>
}

/** What a handler works with. */
export interface Counter {
  readonly store: Store
  readonly devices: Devices
  readonly files: FileDesk
  readonly backups: DailyBackup
  readonly isDemo: boolean
  readonly run: Run
  readonly session: Session
  /** Who is making this call, and what a manager has approved of it. */
  readonly operator?: StaffMember
  readonly approval?: Approval
}

/** A handler for each call of one part of the contract. */
export type Handlers<Part> = {
  readonly [Name in keyof Part & CallName]: (
    counter: Counter,
    input: ParsedInputOf<Name>
  ) => ResultOf<Name> | Promise<ResultOf<Name>>
}

export function voiceAt({ store, run }: Counter): Voice {
  return voiceOf(run.language ?? settingsOf(store).language)
}
