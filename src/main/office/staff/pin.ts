import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto'
import { PIN_COST } from './pin-cost.ts'

function derive(pin: string, salt: string, cost: number): Buffer {
  return scryptSync(pin, salt, 32, { cost, maxmem: 256 * 8 * cost })
}

export function hashPin(pin: string): string {
  const salt = randomBytes(16).toString('hex')
  return ['scrypt', PIN_COST, salt, derive(pin, salt, PIN_COST).toString('hex')].join(':')
}

export function isPinOf(hash: string, pin: string): boolean {
  const [, cost = '', salt = '', expected = ''] = hash.split(':')
  return timingSafeEqual(derive(pin, salt, Number(cost)), Buffer.from(expected, 'hex'))
}

const FREE_TRIES = 3
const LONGEST_WAIT_MS = 15 * 60 * 1000

/** Five seconds after the third wrong try, and twice as long after each one more. */
export function waitAfter(wrongTries: number): number {
  return wrongTries < FREE_TRIES
    ? 0
    : Math.min(5000 * 2 ** (wrongTries - FREE_TRIES), LONGEST_WAIT_MS)
}
