import { routeOf, type DeviceSetup } from '../../shared/devices/devices.ts'
import type { Line, LineListener } from './line.ts'
import { openNetworkLine } from './network-line.ts'
import { openFileLine } from './printers/file-line.ts'
import { openOfficeLine } from './printers/office-line.ts'
import type { PagePrinting } from './printers/page-printing.ts'
import { openQueueLine, spoolerOf } from './printers/queue-line.ts'
import { openSerialLine } from './serial-line.ts'

export async function openLine(
  setup: DeviceSetup,
  listener: LineListener,
  pages?: PagePrinting
): Promise<Line> {
  const route = routeOf(setup)
  switch (route.by) {
    case 'serial':
      return openSerialLine(setup, listener)
    case 'network':
      return openNetworkLine({ host: route.host, port: route.port }, listener)
    case 'printer-file':
      return openFileLine(setup.path, listener)
    case 'queue':
      return openQueueLine(spoolerOf(process.platform), route.name)
    case 'office':
      return openOfficeLine(pages, route.name)
  }
}
