import { SerialPort } from 'serialport'
import type { DeviceSetup, PortProblem } from '../../shared/devices/devices.ts'
import { ChannelFailure, type Channel, type ChannelListener } from './channel.ts'
import { findPorts } from './find-ports.ts'
import { isInUse } from './port-in-use.ts'
import { isAlive, signalReady, wakeEveryMs } from './serial-quirks.ts'

const PROBE_MS = 500

/** serialport's errors carry no code, so the cause is read from the system's wording. */
const WORDINGS: readonly (readonly [RegExp, PortProblem])[] = [
  [/no such (file|device)|file not found/i, 'missing'],
  [/permission denied|not permitted/i, 'permission'],
  // Windows says "Access denied" of a port that another program holds.
  [/cannot lock|resource busy|temporarily unavailable|access denied/i, 'in-use'],
  [/inappropriate ioctl|is a directory|not a tty/i, 'not-a-port']
]

export function portProblemOf(message: string): PortProblem {
  return WORDINGS.find(([wording]) => wording.test(message))?.[1] ?? 'failed'
}

/** A device's number can change when it is plugged in again. */
async function currentPath({ path, usbId }: DeviceSetup): Promise<string> {
  if (!usbId) return path
  return (await findPorts()).find((port) => port.usbId === usbId)?.path ?? path
}

async function openPort(setup: DeviceSetup): Promise<SerialPort> {
  const path = await currentPath(setup)
  if (await isInUse(path)) throw new ChannelFailure('in-use')
  const [dataBits, parity, stopBits] = setup.framing
  const serial = new SerialPort({
    path,
    baudRate: setup.baudRate,
    dataBits: dataBits === '7' ? 7 : 8,
    parity: parity === 'E' ? 'even' : parity === 'O' ? 'odd' : 'none',
    stopBits: stopBits === '2' ? 2 : 1,
    autoOpen: false
  })
  return new Promise((resolve, reject) => {
    serial.open((error) => {
      if (error) reject(new ChannelFailure(portProblemOf(error.message), error.message))
      else resolve(serial)
    })
  })
}

export async function openSerialChannel(
  setup: DeviceSetup,
  listener: ChannelListener
): Promise<Channel> {
  const serial = await openPort(setup)
  if (serial.port) await signalReady(process.platform, serial.port)
  serial.on('data', listener.onData).on('error', listener.onLost).on('close', listener.onLost)
  const probe = (): void => {
    if (serial.port)
      void isAlive(process.platform, serial.port).then((is) => is || listener.onLost())
  }
  const wakeMs = wakeEveryMs(process.versions.node)
  const timers = [setInterval(probe, PROBE_MS), wakeMs && setInterval(() => undefined, wakeMs)]
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        // A write to a closed port would be held, and sent if it opened again.
        if (serial.isOpen) serial.write(bytes, (error) => (error ? reject(error) : resolve()))
        else reject(new ChannelFailure('unplugged'))
      }),
    probe,
    close: () => {
      for (const timer of timers) clearInterval(timer)
      // It fails where the port has closed by itself, which is as good.
      return new Promise((resolve) => serial.close(() => resolve()))
    }
  }
}
