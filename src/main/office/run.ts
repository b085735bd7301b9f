import type { StationEvent } from '../../shared/contract/calls.ts'
import type { DeskName } from '../../shared/desks.ts'
import type { Language } from '../../shared/language.ts'
import type { WithProgress } from '../base/progress.ts'
import type { Syncer } from '../lanes/syncer.ts'
import type { Store } from '../store/store.ts'

export interface ClosedData {
  readonly file: string
  readonly passphrase: string
  readonly migrations: readonly string[]
  /** What it is to be opened with from now on. */
  readonly setPassphrase: (passphrase: string) => void
  /** It is other data now: whoever was signed in is not, and the page starts again. */
  readonly startAfresh: () => void
  /** It is about to be a shop's, so even a demo is not filled again. */
  readonly leaveEmpty: () => void
}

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
  readonly withProgress: WithProgress
  /** The data that is open now, if any is. */
  readonly store: () => Store | undefined
  readonly syncer: () => Syncer | undefined
  /** Closes the data for some work, and opens it again. Calls wait meanwhile. */
  readonly whileClosed: <Result>(
    work: (data: ClosedData) => Result | Promise<Result>
  ) => Promise<Result>
}
