import type { PortProblem } from '../../shared/devices.ts'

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
