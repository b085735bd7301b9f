/** Wires the store, the devices and the desks together. It knows no host. */
import type { Reply, StationEvent } from '../shared/contract/calls.ts'
import { systemLanguage } from '../shared/language.ts'
import type { Counter, Run } from './counter.ts'
import { openDemo } from './demo/stock.ts'
import { Devices } from './devices/devices.ts'
import { setupsFile, setupsNamed } from './devices/setups.ts'
import { dispatch } from './dispatcher.ts'
import type { StartOptions } from './options.ts'
import { Session } from './staff/session.ts'
import { openStore } from './store/open.ts'

export interface Station {
  readonly call: (name: unknown, input: unknown) => Promise<Reply>
  /** Returns a function that stops the listening. */
  readonly listen: (listener: (event: StationEvent) => void) => () => void
  readonly close: () => Promise<void>
}

export type StationOptions = Omit<StartOptions, 'host' | 'port' | 'open'>

export function openStation(options: StationOptions): Station {
  const listeners = new Set<(event: StationEvent) => void>()
  const emit = (event: StationEvent): void => {
    for (const listener of listeners) listener(event)
  }
  const devices = new Devices(
    setupsFile(options.data, options.demo ?? false),
    setupsNamed(options),
    emit
  )
  const run: Run = {
    startedAsDemo: options.demo ?? false,
    firstDesk: options.desk,
    language: options.lang,
    isKiosk: options.kiosk ?? false,
    emit,
    reopen: (data) => {
      const previous = counter
      counter = openCounter(data)
      previous.store.close()
      devices.readings.clear()
      emit({ type: 'reopened' })
    }
  }

  function openCounter(data: 'real' | 'demo'): Counter {
    const store = openStore(options.data, data)
    const opened = { store, devices, session: new Session(), isDemo: data === 'demo', run }
    if (opened.isDemo) openDemo(opened, run.language ?? systemLanguage())
    return opened
  }

  let counter = openCounter(options.demo ? 'demo' : 'real')

  return {
    call: (name, input) => dispatch(counter, name, input),
    listen: (listener) => {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    close: async () => {
      await devices.close()
      counter.store.close()
    }
  }
}
