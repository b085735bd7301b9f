/** The codes that people carry from one station to another. Each ends in a check, so that a slip is told from a wrong code. */
import { createHash } from 'node:crypto'
import { base32crockford } from '@scure/base'
import { refused } from '../base/refused.ts'
import type { Address } from './server/connection.ts'
import { ShopKey } from './shop-key.ts'

export const SECRET_BYTES = 15
const CHECK_BYTES = 4
const KINDS = { invitation: 1, recovery: 2 }

export interface Invitation {
  readonly secret: Buffer
  readonly address: Address
}

function checkOf(bytes: Buffer): Buffer {
  return createHash('sha256').update(bytes).digest().subarray(0, CHECK_BYTES)
}

function written(kind: number, ...parts: Buffer[]): string {
  const bytes = Buffer.concat([Buffer.of(kind), ...parts])
  return base32crockford
    .encode(Buffer.concat([bytes, checkOf(bytes)]))
    .replace(/(.{5})(?=.)/g, '$1-')
}

export function recoveryCodeOf({ bytes }: ShopKey): string {
  return written(KINDS.recovery, bytes)
}

export function invitationCode({
  secret,
  address: { host, port, database, pin }
}: Invitation): string {
  const pinBytes = Buffer.from(pin ?? '', 'hex')
  const place = Buffer.from([host, port, database].join('\n'))
  return written(KINDS.invitation, secret, Buffer.of(pinBytes.length), pinBytes, place)
}

function bytesIn(code: string): Buffer {
  try {
    const all = Buffer.from(base32crockford.decode(code.replace(/[\s\p{Pd}]/gu, '')))
    const bytes = all.subarray(0, -CHECK_BYTES)
    if (bytes.length > 0 && checkOf(bytes).equals(all.subarray(-CHECK_BYTES))) return bytes
  } catch {
    // Its characters or its length are wrong, which is a slip like any other.
  }
  throw refused('codeMistyped').at('code')
}

export function readCode(code: string): Invitation | ShopKey {
  const bytes = bytesIn(code)
  if (bytes[0] === KINDS.recovery) return new ShopKey(bytes.subarray(1))
  if (bytes[0] !== KINDS.invitation) throw refused('shopIsNewer').at('code')
  const pinAt = SECRET_BYTES + 2
  const placeAt = pinAt + (bytes[pinAt - 1] ?? 0)
  const [host = '', port, database = ''] = bytes.toString('utf8', placeAt).split('\n')
  const pin = bytes.toString('hex', pinAt, placeAt) || null
  return {
    secret: bytes.subarray(1, pinAt - 1),
    address: { host, port: Number(port), database, pin }
  }
}
