/** What a note's QR code holds after `?p=`, by the authorities' QR code manual, version 6.0. */
import { createHash, sign } from 'node:crypto'
import type { Environment, Link } from '../../../../../shared/checkout/fiscal/setup.ts'
import { ENVIRONMENT_CODES } from './codes.ts'

export interface QrFacts {
  readonly key: string
  readonly environment: Environment
  /** An offline note must speak for itself, since the authority does not have it yet. */
  readonly offline?: Readonly<Record<'day' | 'total' | 'customer' | 'digest', string>>
}

/** It needs no secret from the authority: an offline one is signed with the shop's key. */
export function qrVersion3({ key, environment, offline }: QrFacts, signingKey: string): string {
  const start = `${key}|3|${ENVIRONMENT_CODES[environment]}`
  if (!offline) return start
  const { day, total, customer } = offline
  const kind = customer && (customer.length === 11 ? 2 : 1)
  const fields = [start, day, total, kind, customer].join('|')
  return `${fields}|${sign('sha1', Buffer.from(fields), signingKey).toString('base64')}`
}

/** For a state that still wants the CSC, which is a secret that it shares with the shop. */
export function qrVersion2(
  { key, environment, offline }: QrFacts,
  { cscId, csc }: Pick<Link, 'cscId' | 'csc'>
): string {
  const ofOffline = offline
    ? [offline.day, offline.total, Buffer.from(offline.digest).toString('hex')]
    : []
  const fields = [key, 2, ENVIRONMENT_CODES[environment], ...ofOffline, Number(cscId)].join('|')
  return `${fields}|${createHash('sha1')
    .update(fields + csc)
    .digest('hex')
    .toUpperCase()}`
}
