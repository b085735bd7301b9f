/**
 * The devices belong to the computer and not to the business, so they are kept beside the database:
 * restoring a backup leaves them be, and `doctor` reads them without a passphrase.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { deviceSetup, type DeviceSetup } from '../../shared/devices/devices.ts'
import { moveFile } from '../base/disk.ts'

export function setupsFile(folder: string, isDemo: boolean): string {
  return join(folder, isDemo ? 'demo-devices.json' : 'devices.json')
}

/** A damaged file must not keep the shop shut. It is set aside, and the devices are set up again. */
export function loadSetups(file: string): DeviceSetup[] {
  if (!existsSync(file)) return []
  try {
    return z.array(deviceSetup).parse(JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')))
  } catch {
    moveFile(file, `${file}.damaged`)
    console.error(`${file} could not be read, and was renamed. Set the devices up again.`)
    return []
  }
}

export function saveSetups(file: string, setups: readonly DeviceSetup[]): void {
  writeFileSync(`${file}.new`, JSON.stringify(setups, undefined, 2), { mode: 0o600, flush: true })
  moveFile(`${file}.new`, file)
}

/** The devices that `--scanner` and `--card-reader` name. */
export function setupsNamed(options: { scanner?: string; cardReader?: string }): DeviceSetup[] {
  const named = Object.entries({ scanner: options.scanner, 'card-reader': options.cardReader })
  return named.flatMap(([kind, path]) =>
    path ? [deviceSetup.parse({ id: kind, kind, path })] : []
  )
}
