/** Where serialport does not behave alike on every system, or on every Node. */
import { isatty } from 'node:tty'

/** As much of serialport's open port as is needed here. */
export interface OpenPort {
  readonly fd?: number | null
  getBaudRate(): Promise<unknown>
  set(signals: { rts: boolean; dtr: boolean }): Promise<void>
}

/**
 * serialport can miss a hang-up and spin on the dead port. Asking for its settings finds out. On
 * macOS serialport refuses every such question, so outside Windows the system itself is asked.
 */
export function isAlive(platform: NodeJS.Platform, port: OpenPort): Promise<boolean> {
  if (platform !== 'win32') return Promise.resolve(typeof port.fd === 'number' && isatty(port.fd))
  return port.getBaudRate().then(
    () => true,
    () => false
  )
}

/** Linux and macOS raise RTS on opening. On Windows serialport leaves it low, and some scanners wait for it. */
export async function signalReady(platform: NodeJS.Platform, port: OpenPort): Promise<void> {
  // A virtual port may have no such signal.
  if (platform === 'win32') await port.set({ rts: true, dtr: true }).catch(() => undefined)
}

/** From Node 26.4, what serialport has read waits until something else wakes the event loop. */
export function wakeEveryMs(nodeVersion: string): number | undefined {
  const [major = 0, minor = 0] = nodeVersion.split('.').map(Number)
  return major > 26 || (major === 26 && minor >= 4) ? 4 : undefined
}
