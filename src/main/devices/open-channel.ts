import { routeOf, type DeviceSetup } from '../../shared/devices/devices.ts'
import type { Channel, ChannelListener } from './channel.ts'
import { openNetworkChannel } from './network-channel.ts'
import { openFileChannel } from './printers/file-channel.ts'
import { openOfficeChannel } from './printers/office-channel.ts'
import type { PagePrinting } from './printers/page-printing.ts'
import { openQueueChannel, spoolerOf } from './printers/queue-channel.ts'
import { openSerialChannel } from './serial-channel.ts'

export async function openChannel(
  setup: DeviceSetup,
  listener: ChannelListener,
  pages?: PagePrinting
): Promise<Channel> {
  const route = routeOf(setup)
  switch (route.by) {
    case 'serial':
      return openSerialChannel(setup, listener)
    case 'network':
      return openNetworkChannel({ host: route.host, port: route.port }, listener)
    case 'printer-file':
      return openFileChannel(setup.path, listener)
    case 'queue':
      return openQueueChannel(spoolerOf(process.platform), route.name)
    case 'office':
      return openOfficeChannel(pages, route.name)
  }
}
