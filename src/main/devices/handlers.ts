import { existsSync, realpathSync } from 'node:fs'
import type { deviceCalls } from '../../shared/contract/devices.ts'
import { formatInstant } from '../../shared/dates.ts'
import type { DeviceKind } from '../../shared/devices.ts'
import { barcode, pair, RULE, text, type Printout } from '../../shared/printout.ts'
import { voiceAt, type Counter, type Handlers } from '../counter.ts'
import { refused } from '../refused.ts'
import { audit } from '../staff/audit.ts'
import type { Device } from './device.ts'
import { findPorts } from './find-ports.ts'
import { mustPrint } from './printing.ts'
import { gramsOn } from './weighing.ts'

function deviceOf({ devices }: Counter, id: string, kind: DeviceKind): Device {
  const device = devices.byId(id)
  if (device?.status.setup.kind !== kind) throw refused('notFound')
  return device
}

function isSamePort(a: string, b: string): boolean {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path)
  return real(a) === real(b)
}

function testPage(counter: Counter): Printout {
  const { t } = voiceAt(counter)
  return [
    text('Confere', 'huge'),
    text(t('devices.testPage'), 'centred'),
    RULE,
    pair('Pão, feijão, açaí', '1234567890'),
    text(formatInstant(new Date().toISOString())),
    barcode('7891234567895')
  ]
}

export const deviceHandlers: Handlers<typeof deviceCalls> = {
  'readings.waiting': ({ devices }) => devices.readings.waiting(),
  'readings.done': ({ devices }, { id }) => devices.readings.done(id),
  'readings.typed': ({ devices }, { keys }) => devices.takeKeys(keys),

  'devices.ports': findPorts,
  'devices.lastReadings': ({ devices }) => devices.lastReadings(),

  'devices.save': async ({ devices }, { setup }) => {
    const others = devices.statuses().filter((status) => status.setup.id !== setup.id)
    if (others.some((other) => isSamePort(other.setup.path, setup.path))) {
      throw refused('portTaken').at('path')
    }
    await devices.save(setup)
    return devices.statuses()
  },

  'devices.remove': async ({ devices }, { id }) => {
    await devices.remove(id)
    return devices.statuses()
  },

  'devices.weigh': async (counter, { id }) => ({
    grams: await gramsOn(deviceOf(counter, id, 'scale'))
  }),

  'devices.testPrint': (counter, { id }) => {
    const printer = deviceOf(counter, id, 'printer')
    return mustPrint(counter, printer, printer.print(testPage(counter)))
  },

  'devices.testDrawer': (counter, { id }) => {
    audit(counter, 'drawerOpened')
    const printer = deviceOf(counter, id, 'printer')
    return mustPrint(counter, printer, printer.openDrawer())
  }
}
