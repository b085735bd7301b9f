import type { deviceCalls } from '../../shared/contract/devices.ts'
import { formatInstant } from '../../shared/dates.ts'
import type { DeviceKind } from '../../shared/devices.ts'
import { barcode, pair, RULE, text, type Printout } from '../../shared/printout.ts'
import { voiceAt, type Counter, type Handlers } from '../counter.ts'
import { refused } from '../refused.ts'
import { audit } from '../staff/audit.ts'
import type { Device } from './device.ts'
import { findPorts } from './find-ports.ts'
import { printerFiles } from './printers/file-line.ts'
import { spoolerOf } from './printers/queue-line.ts'
import { mustPrint } from './printing.ts'
import { isSamePort } from './scanner-search.ts'
import { gramsOn } from './weighing.ts'

function deviceOf({ devices }: Counter, id: string, kind: DeviceKind): Device {
  const device = devices.byId(id)
  if (device?.status.setup.kind !== kind) throw refused('notFound')
  return device
}

function testPage(counter: Counter): Printout {
  const { t } = voiceAt(counter)
  return [
    text('Confere', 'huge'),
    text(t('devices.testPage'), 'centred'),
    RULE,
    pair('Pão, feijão, açaí', '1.234,56'),
    text(t('devices.testWidth')),
    text(formatInstant(new Date().toISOString())),
    barcode('7891234567895')
  ]
}

export const deviceHandlers: Handlers<typeof deviceCalls> = {
  'readings.waiting': ({ devices }) => devices.readings.waiting(),
  'readings.done': ({ devices }, { id }) => devices.readings.done(id),
  'readings.typed': ({ devices }, { keys }) => devices.takeKeys(keys),

  'devices.ports': findPorts,
  'devices.printers': async ({ devices }) => ({
    // A computer with no print service has no queues, which is no fault.
    queues: await spoolerOf(process.platform)
      .queues()
      .catch(() => []),
    files: await printerFiles(),
    canPrintPages: devices.pages !== undefined
  }),

  'devices.startSearch': async ({ devices }) => {
    await devices.startSearch()
    return devices.search
  },
  'devices.search': ({ devices }) => devices.search,
  'devices.stopSearch': ({ devices }) => devices.stopSearch(),

  'devices.lastReadings': ({ devices }) => devices.lastReadings(),

  'devices.save': async ({ devices }, { setup }) => {
    const others = devices.statuses().filter((status) => status.setup.id !== setup.id)
    if (others.some((other) => isSamePort(other.setup.path, setup.path))) {
      throw refused('portTaken').at('path')
    }
    await devices.stopSearch()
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
