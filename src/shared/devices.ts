import { z } from 'zod'
import type { Instant } from './dates.ts'
import type { Decoded } from './readings.ts'

export const DEVICE_KINDS = ['scanner', 'card-reader', 'scale', 'printer'] as const
export type DeviceKind = (typeof DEVICE_KINDS)[number]

export const BAUD_RATES = [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200] as const
/** Data bits, parity (none, even or odd) and stop bits. */
export const FRAMINGS = ['8N1', '8N2', '8E1', '8O1', '7E1', '7O1'] as const
/** `enq` is Toledo Prix and Filizola. */
export const SCALE_PROTOCOLS = ['enq', 'mettler'] as const
/** Characters across 80 mm and 58 mm paper. */
export const PAPER_COLUMNS = [48, 32] as const

export const deviceSetup = z.strictObject({
  id: z.string().min(1).max(40),
  kind: z.enum(DEVICE_KINDS),
  /** A serial port or, for a printer, a network address such as `192.168.0.50:9100`. */
  path: z
    .string()
    .trim()
    .min(1)
    .max(200)
    .regex(/^\P{Cc}*$/u),
  /** Vendor, product and serial number, by which a port is found again under a new name. */
  usbId: z.string().max(200).optional(),
  baudRate: z.literal(BAUD_RATES).default(9600),
  framing: z.enum(FRAMINGS).default('8N1'),
  protocol: z.enum(SCALE_PROTOCOLS).default('enq'),
  columns: z.literal(PAPER_COLUMNS).default(48),
  hasDrawer: z.boolean().default(true)
})
export type DeviceSetup = z.output<typeof deviceSetup>

/** A host needs a dot or a port, which keeps `COM3` a serial port. */
export function networkAddress(path: string): { host: string; port: number } | undefined {
  const [, host, port] = /^([a-z\d][a-z\d.-]*)(?::(\d{1,5}))?$/i.exec(path) ?? []
  if (!host || (!port && !host.includes('.')) || Number(port) > 65535) return undefined
  return { host, port: Number(port ?? 9100) }
}

export type PortProblem =
  'missing' | 'permission' | 'in-use' | 'not-a-port' | 'unplugged' | 'unreachable' | 'failed'

export type PortState =
  | { readonly status: 'connecting' | 'online' }
  | { readonly status: 'offline'; readonly problem: PortProblem; readonly detail: string }

/** What is wrong with a device whose port is open. It lasts until the device next works. */
export type Trouble = 'garbled' | 'endless' | 'cover-open' | 'no-paper'

export interface DeviceStatus {
  readonly setup: DeviceSetup
  /** Named on the command line, for this run only. */
  readonly isTemporary: boolean
  readonly state: PortState
  readonly trouble?: Trouble
}

export interface FoundPort {
  readonly path: string
  readonly description: string
  readonly usbId?: string
}

export interface LastReading {
  /** A device's id, or `keyboard`. */
  readonly from: string
  readonly at: Instant
  readonly decoded: Decoded
}

export type WeighingProblem = 'unstable' | 'negative' | 'overload' | 'empty' | 'silent' | 'garbled'
