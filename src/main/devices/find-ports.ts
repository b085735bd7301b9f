import { readdir } from 'node:fs/promises'
import { SerialPort } from 'serialport'
import type { FoundPort } from '../../shared/devices.ts'

const BY_ID = '/dev/serial/by-id'

/** Without `udevadm`, serialport cannot list ports, but Linux still names the USB ones. */
async function portsByName(): Promise<FoundPort[]> {
  const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => [])
  const stable = (await namesIn(BY_ID)).map((name) => `${BY_ID}/${name}`)
  const numbered = (await namesIn('/dev')).filter((name) => /^tty(USB|ACM)\d+$/.test(name))
  const paths = stable.length > 0 ? stable : numbered.map((name) => `/dev/${name}`)
  return paths.map((path) => ({ path, description: '' }))
}

/** Each by the name least likely to change when it is plugged in again. No port is opened. */
export async function findPorts(): Promise<FoundPort[]> {
  const ports = await SerialPort.list().catch(() => undefined)
  if (!ports) return portsByName()
  return ports
    .map(({ path, pnpId, manufacturer, vendorId, productId, serialNumber }) => ({
      path: process.platform === 'linux' && pnpId ? `${BY_ID}/${pnpId}` : path,
      description: manufacturer ?? '',
      usbId: vendorId && [vendorId, productId, serialNumber].join(':')
    }))
    .sort((a, b) => Number(!a.usbId) - Number(!b.usbId))
}
