import { hasDrawer, type DeviceKind } from '../../shared/devices/devices.ts'
import { remedyText } from '../../shared/devices/wording.ts'
import type { PrintJob, Printout } from '../../shared/printout.ts'
import { refused } from '../base/refused.ts'
import type { Device } from '../devices/device.ts'
import { voiceAt, type Context } from './context.ts'

/** For a job that somebody is waiting on, and must be told why it failed. */
export async function mustPrint(
  context: Context,
  printer: Device,
  job: Promise<boolean>
): Promise<void> {
  if (await job) return
  throw refused('deviceFailed', { why: remedyText(voiceAt(context), printer.status) ?? '' })
}

/** A printer that fails hands the job on to the system's dialog, while its banner says what is wrong. */
export async function printOnRequest({ devices }: Context, printout: Printout): Promise<PrintJob> {
  return { printout, isSent: (await devices.ofKind('printer')?.print(printout)) ?? false }
}

/** Nobody waits for this, and it starts only once the work is saved: a printer never holds up a sale. */
export function printOnceSaved({ store, devices }: Context, printout: Printout): void {
  store.afterCommit(() => void devices.ofKind('printer')?.print(printout))
}

export function openDrawerOnceSaved({ store, devices }: Context): void {
  const printer = devices.ofKind('printer')
  if (printer && hasDrawer(printer.status.setup)) store.afterCommit(() => void printer.openDrawer())
}

export function deviceOf({ devices }: Context, id: string, kind: DeviceKind): Device {
  const device = devices.byId(id)
  if (device?.status.setup.kind !== kind) throw refused('notFound')
  return device
}
