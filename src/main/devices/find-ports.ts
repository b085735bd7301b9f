import { readdir, realpath } from 'node:fs/promises'
import { delimiter } from 'node:path'
import { SerialPort } from 'serialport'
import type { FoundPort } from '../../shared/devices/devices.ts'

type Listed = Partial<Awaited<ReturnType<typeof SerialPort.list>>[number]> & { path: string }

/** Linux's lasting names for each port, by its number: one for the device, and one for the socket that it is in. */
export type Links = Record<'byId' | 'byPath', ReadonlyMap<string, string>>

const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => [])

async function linksIn(folder: string): Promise<Map<string, string>> {
  const links = (await namesIn(folder)).map((name) => `${folder}/${name}`)
  const targets = await Promise.all(links.map((link) => realpath(link).catch(() => link)))
  return new Map(links.map((link, i) => [targets[i] ?? link, link]))
}

/** Without `udevadm`, serialport cannot list ports, but Linux still numbers the USB ones. */
async function numberedPorts(): Promise<Listed[]> {
  const names = (await namesIn('/dev')).filter((name) => /^tty(USB|ACM)\d+$/.test(name))
  return names.map((name) => ({ path: `/dev/${name}` }))
}

function usbIdOf({ vendorId, productId, serialNumber }: Listed): string | undefined {
  return vendorId && serialNumber ? [vendorId, productId, serialNumber].join(':') : undefined
}

function lastingPath(
  platform: NodeJS.Platform,
  { path }: Listed,
  isUnique: boolean,
  links: Links
): string {
  // A Mac's tty twin of a port waits for a modem's carrier.
  if (platform === 'darwin') return path.replace(/^\/dev\/tty\./, '/dev/cu.')
  return (isUnique ? links.byId.get(path) : undefined) ?? links.byPath.get(path) ?? path
}

/** Cheap adapters have no serial number, or all the same one. Those are known by their socket alone. */
export function portsAmong(
  platform: NodeJS.Platform,
  listed: readonly Listed[],
  links: Links
): FoundPort[] {
  const usbIds = listed.map(usbIdOf)
  return listed
    .filter(({ path }) => platform !== 'darwin' || !/Bluetooth-Incoming|debug/.test(path))
    .toSorted((a, b) => Number(!a.vendorId) - Number(!b.vendorId))
    .map((port) => {
      const usbId = usbIdOf(port)
      const isUnique = usbId !== undefined && usbIds.indexOf(usbId) === usbIds.lastIndexOf(usbId)
      return {
        path: lastingPath(platform, port, isUnique, links),
        description: port.manufacturer ?? '',
        usbId: isUnique ? usbId : undefined
      }
    })
}

/** Each by the name least likely to change when it is plugged in again. No port is opened. */
export async function findPorts(): Promise<FoundPort[]> {
  const named = process.env.CONFERE_PORTS?.split(delimiter).filter(Boolean)
  if (named) return named.map((path) => ({ path, description: '' }))
  const [listed, byId, byPath] = await Promise.all([
    SerialPort.list().catch(numberedPorts),
    linksIn('/dev/serial/by-id'),
    linksIn('/dev/serial/by-path')
  ])
  return portsAmong(process.platform, listed, { byId, byPath })
}
