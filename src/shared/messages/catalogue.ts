/** Every message, gathered from the parts of the product that own them. */
import { ofEachDesk, type AnyDesk } from '../desks.ts'
import * as devices from '../devices/messages/all.ts'
import * as files from '../files/messages/all.ts'
import * as lanes from '../lanes/messages/all.ts'
import type { Merged } from '../merged.ts'
import * as office from '../office/messages/all.ts'
import * as common from './all.ts'
import type { Section, Sections } from './section.ts'

export type Catalogue = typeof common &
  typeof devices &
  typeof files &
  typeof lanes &
  typeof office &
  Merged<AnyDesk['messages']>

export const OWNERS: readonly Sections[] = [
  common,
  devices,
  files,
  lanes,
  office,
  ...ofEachDesk(({ messages }) => messages)
]

function gathered(): Sections {
  const all: Record<string, Section> = {}
  for (const [name, section] of OWNERS.flatMap((owner) => Object.entries(owner)))
    all[name] = { ...all[name], ...section }
  return all
}

export const catalogue: Sections = gathered()
