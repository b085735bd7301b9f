import type { StationEvent } from '../../shared/contract/calls.ts'
import type { DeskName } from '../../shared/desks.ts'
import type { Language } from '../../shared/language.ts'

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
