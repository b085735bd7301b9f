import type { LucideIcon } from '@lucide/svelte'
import type { Component } from 'svelte'
import type { Words } from '../shared/deed.ts'
import type { EntryOf } from '../shared/messages/translate.ts'
import type { DemoSample } from '../shared/office/calls/station.ts'
import type { Settings } from '../shared/office/settings.ts'

export interface Screen {
  readonly icon: LucideIcon
  readonly view: Component
  /** The same on every station, whichever other screens it shows. */
  readonly keys: string
  /** What the demo offers to send it. */
  readonly samples?: readonly DemoSample[]
}

export interface NamedScreen extends Screen {
  readonly name: EntryOf<'frame'>
}

export interface DeskSettingsProps {
  readonly settings: Settings
  readonly onchange: (changes: Partial<Settings>) => void
}

export interface SetUp {
  readonly name: string
  readonly Dialog: Component<{ onclose: () => void }>
}

export type OfficeTabs = Readonly<Partial<Record<EntryOf<'office'>, Component>>>

/** All that the page knows of a desk. What it adds to other screens is there only while it is turned on. */
export interface DeskScreens extends Screen {
  /** If so, set-up ends by recommending a passphrase. */
  readonly holdsPersonalData?: true
  /** Shown above every screen. */
  readonly Alert?: Component
  readonly Settings?: Component<DeskSettingsProps>
  /** What is set up in a dialog of its own, by a button beneath the settings. */
  readonly setUps?: () => readonly SetUp[]
  readonly officeTabs?: OfficeTabs
  /** Beside its own, in the rail. */
  readonly otherScreens?: () => readonly NamedScreen[]
  /** What Settings calls its second screen, which is its `display/Display.svelte`. */
  readonly displayName?: Words
  /** What the public sees, while the station is turned to face them. */
  readonly SelfService?: Component
}
