/**
 * The shop's certificate is kept under its own password, which is not kept. Each station opens it once, and
 * keeps that copy under a key in a file beside the database. So no backup, and no lane's server, can sign.
 */
import { randomBytes, scrypt } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import type { CertificateFacts } from '../../../../../shared/checkout/fiscal/setup.ts'
import { refused } from '../../../../base/refused.ts'
import { decrypt, encrypt } from '../../../../lanes/shop-key.ts'
import type { Store } from '../../../../store/store.ts'
import { certificateFacts, type Signer } from './pfx.ts'

export interface SharedCertificate extends CertificateFacts {
  readonly salt: string
  readonly sealed: string
}

const KEY_BYTES = 32
const LABEL = 'signer'
const stretched = promisify<string, string, number, Buffer>(scrypt)
/** Every scan asks whether there is one. */
const signers = new WeakMap<
  Store,
  { readonly sealed: string; readonly signer: Signer | undefined }
>()

function seal(key: Buffer, signer: Signer): string {
  return encrypt(key, Buffer.from(JSON.stringify(signer)), LABEL).toString('base64')
}

function unseal(key: Buffer, sealed: string): Signer | undefined {
  try {
    return JSON.parse(decrypt(key, Buffer.from(sealed, 'base64'), LABEL).toString()) as Signer
  } catch {
    return undefined
  }
}

const keyFile = ({ file }: Store): string => `${file}.key`

function stationKey(store: Store): Buffer {
  return existsSync(keyFile(store)) ? readFileSync(keyFile(store)) : Buffer.alloc(0)
}

export function keepSigner(store: Store, signer: Signer): void {
  if (stationKey(store).length !== KEY_BYTES)
    writeFileSync(keyFile(store), randomBytes(KEY_BYTES), { mode: 0o600, flush: true })
  store.run('UPDATE station SET signer = ?', seal(stationKey(store), signer))
}

/** Nothing until the password has been given at this station. */
export function signerOf(store: Store): Signer | undefined {
  const { sealed } = store.one<{ sealed: string | null }>('SELECT signer AS sealed FROM station')
  if (sealed === null) return undefined
  if (signers.get(store)?.sealed !== sealed)
    signers.set(store, { sealed, signer: unseal(stationKey(store), sealed) })
  return signers.get(store)?.signer
}

export async function underPassword(signer: Signer, password: string): Promise<SharedCertificate> {
  const salt = randomBytes(16).toString('base64')
  return {
    ...certificateFacts(signer.certificates[0] ?? ''),
    salt,
    sealed: seal(await stretched(password, salt, KEY_BYTES), signer)
  }
}

export async function byPassword(
  { salt, sealed }: SharedCertificate,
  password: string
): Promise<Signer> {
  const signer = unseal(await stretched(password, salt, KEY_BYTES), sealed)
  if (!signer) throw refused('wrongCertificatePassword').at('password')
  return signer
}
