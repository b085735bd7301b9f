import { readFile, stat } from 'node:fs/promises'
import { SerialPort } from 'serialport'
import type { DeviceSetup, PortProblem } from '../../shared/devices.ts'
import { findPorts } from './find-ports.ts'
import { LineFailure, type Line, type LineListener } from './line.ts'

/** serialport can miss a hang-up and spin on the dead port. Asking for its baud rate finds out. */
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

/**
 * An open that the lock refuses still changes the line settings under whoever holds the port. Linux
 * lists its locks, so there a port in use is never touched.
 */
async function isLocked(path: string): Promise<boolean> {
  try {
    const [{ dev, ino }, locks] = await Promise.all([stat(path), readFile('/proc/locks', 'utf8')])
    const device = [dev >> 8, dev & 0xff].map((part) => part.toString(16).padStart(2, '0'))
    return locks.includes(` ${device.join(':')}:${ino} `)
  } catch {
    return false
  }
}

/** A device's number can change when it is plugged in again. */
async function currentPath({ path, usbId }: DeviceSetup): Promise<string> {
  if (!usbId) return path
  const twins = (await findPorts()).filter((port) => port.usbId === usbId)
  return twins.length === 1 && twins[0] ? twins[0].path : path
}

async function openPort(setup: DeviceSetup): Promise<SerialPort> {
  const path = await currentPath(setup)
  if (await isLocked(path)) throw new LineFailure('in-use')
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
      if (error) reject(new LineFailure(portProblemOf(error.message), error.message))
      else resolve(serial)
    })
  })
}

export async function openSerialLine(setup: DeviceSetup, listener: LineListener): Promise<Line> {
  const serial = await openPort(setup)
  serial.on('data', listener.onData).on('error', listener.onLost).on('close', listener.onLost)
  const probe = (): void => void serial.port?.getBaudRate().catch(listener.onLost)
  const probing = setInterval(probe, PROBE_MS)
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        // A write to a closed port would be held, and sent if it opened again.
        if (serial.isOpen) serial.write(bytes, (error) => (error ? reject(error) : resolve()))
        else reject(new LineFailure('unplugged'))
      }),
    probe,
    close: () => {
      clearInterval(probing)
      // It fails where the port has closed by itself, which is as good.
      return new Promise((resolve) => serial.close(() => resolve()))
    }
  }
}
