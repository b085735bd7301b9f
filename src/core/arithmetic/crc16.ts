/** CRC-16 with polynomial 0x1021, from 0xFFFF and unreflected, over ASCII text. */
import type { RunningWorking } from './check.ts'

const START = 0xffff

const BY_HIGH_BYTE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let register = byte << 8
  for (let bit = 0; bit < 8; bit++) register = (register << 1) ^ (register & 0x8000 ? 0x1021 : 0)
  return register
})

function takeIn(register: number, byte: number): number {
  return ((register << 8) & 0xffff) ^ BY_HIGH_BYTE[(register >> 8) ^ byte]!
}

/** As four upper-case hexadecimal digits. */
export function crc16(text: string): string {
  let register = START
  for (let i = 0; i < text.length; i++) register = takeIn(register, text.charCodeAt(i))
  return register.toString(16).toUpperCase().padStart(4, '0')
}

export function explainCrc16(text: string, found: string): RunningWorking {
  let running = START
  const steps = text.split('').map((character) => {
    const value = character.charCodeAt(0)
    running = takeIn(running, value)
    return { character, value, running }
  })
  const expected = crc16(text)
  return { method: 'crc16', steps, remainder: running, expected, found, holds: expected === found }
}
