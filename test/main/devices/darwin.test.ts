// The serial tests again, as on a Mac: serialport's real Darwin binding, over this system's own addon.
import { DarwinBinding } from '@serialport/bindings-cpp'
import Database from 'better-sqlite3-multiple-ciphers'
import { expect, test } from 'vitest'

// An addon is chosen by the platform's name, so each is loaded before that changes.
new Database(':memory:').close()
Object.defineProperty(process, 'platform', { value: 'darwin' })
const { SerialPort } = await import('serialport')

test('serialport has taken this for a Mac', () => {
  expect(SerialPort.binding).toBe(DarwinBinding)
})

await import('./ports.test.ts')
