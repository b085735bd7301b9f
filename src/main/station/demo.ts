/** The sample shop. Each desk fills in its own part of it. */
import { schemes } from '../../core/index.ts'
import type { Language } from '../../shared/language.ts'
import { merged } from '../../shared/merged.ts'
import type { demoCalls } from '../../shared/office/calls/station.ts'
import { defaultSettings } from '../../shared/office/settings.ts'
import { DEMO_PIN } from '../../shared/office/staff.ts'
import { found, refused } from '../base/refused.ts'
import type { Transmission } from '../devices/devices.ts'
import { laneOf } from '../lanes/membership.ts'
import { numberFor } from '../numbers/invented.ts'
import type { Context, Handlers } from '../office/context.ts'
import type { Run } from '../office/run.ts'
import { saveSettings, storedSettings } from '../office/settings/settings.ts'
import { allStaff, insertMember } from '../office/staff/members.ts'
import type { Store } from '../store/store.ts'
import { EACH_DESK } from './desks.ts'

const DEMOS = EACH_DESK.map(({ demo }) => demo)

function fill(store: Store, language: Language): void {
  saveSettings(store, {
    ...defaultSettings('BR', language),
    businessName: 'Mercado Boa Praça',
    address: 'Rua das Flores, 120 · São Paulo',
    taxNumber: numberFor('shop', schemes.cnpj, 'numeric'),
    ...merged(DEMOS.map(({ settings = {} }) => settings))
  })
  insertMember(store, { name: 'Marina', role: 'manager' }, DEMO_PIN)
  const clerkId = insertMember(store, { name: 'Tiago', role: 'clerk' }, DEMO_PIN)
  for (const demo of DEMOS) demo.fill(store, clerkId)
}

/** Fills the demo's database the first time, and every time signs a manager in, ready for work. */
export function openDemo({ store, session }: Context, language: Language): void {
  store.transaction(() => {
    if (!storedSettings(store) && laneOf(store) === undefined) fill(store, language)
    const manager = allStaff(store).find(
      ({ role, isArchived }) => role === 'manager' && !isArchived
    )
    // It has joined a shop, whose staff have yet to arrive.
    if (!manager) return
    for (const demo of DEMOS) demo.open?.(store, manager.id)
    if (!session.operatorId) session.signIn(manager.id)
  })
}

/** The bytes that a scanner or a card reader would send. */
function transmissionOf(name: string, turn: number): Transmission {
  const samples = DEMOS.flatMap(({ scans, swipes = {} }) => [
    ...Object.entries(scans).map((sample) => ['scanner', ...sample] as const),
    ...Object.entries(swipes).map((sample) => ['card-reader', ...sample] as const)
  ])
  const [from, , textAt] = found(samples.find(([, each]) => each === name))
  return { from, bytes: Buffer.from(`${textAt(turn)}\r\n`, 'latin1') }
}

export function demoHandlers(run: Run): Handlers<typeof demoCalls> {
  const turns = new Map<string, number>()
  return {
    // A station in use offers no demo: a sale rung up there by mistake would be lost.
    'demo.enter': ({ store }) => {
      if (storedSettings(store)) throw refused('notAllowed')
      store.afterCommit(() => run.reopen(true))
    },

    'demo.leave': ({ store, isDemo }) => {
      if (!isDemo || run.startedAsDemo) throw refused('notAllowed')
      store.afterCommit(() => run.reopen(false))
    },

    'demo.send': ({ devices, isDemo }, { sample }) => {
      if (!isDemo) throw refused('notAllowed')
      const turn = turns.get(sample) ?? 0
      devices.simulate(transmissionOf(sample, turn))
      turns.set(sample, turn + 1)
    }
  }
}
