/** What only the database's owner can do. Their URL is used once, and none of it but the address is kept. */
import { randomBytes } from 'node:crypto'
import { found, Refused, refused } from '../base/refused.ts'
import type { Store } from '../store/store.ts'
import { accept } from './accept.ts'
import { SECRET_BYTES, type Invitation } from './codes.ts'
import { highestLane, membershipOf, type Admission, type Membership } from './membership.ts'
import { MOST_LANES } from './numbers.ts'
import { connected, type ServerConnection, type Address } from './server/connection.ts'
import { loginFor, verifierOf } from './server/roles.ts'
import { groupOf, schemaFor } from './server/schema.ts'
import { ownerLogin } from './server/url.ts'
import { derive, encrypt, ShopKey } from './shop-key.ts'

type Invited = Invitation & { readonly lane: number }

/** All or nothing. A refusal is about the URL, unless it says otherwise. */
async function asOwner<Result>(
  url: string,
  known: Address | undefined,
  work: (server: ServerConnection) => Promise<Result>
): Promise<Result> {
  try {
    return await connected(ownerLogin(url, known), async (server) => {
      await server.query('BEGIN')
      const result = await work(server)
      await server.query('COMMIT')
      return result
    })
  } catch (error) {
    throw error instanceof Refused && !error.refusal.field ? error.at('url') : error
  }
}

async function lockShop(server: ServerConnection, { shopId }: ShopKey): Promise<void> {
  const { id } = await server.one<{ id: string }>('SELECT id FROM confere.shop FOR UPDATE')
  if (id !== shopId) throw refused('otherShop', server.address)
}

async function addLane(server: ServerConnection, key: ShopKey, above: number): Promise<Invited> {
  const invitation = { secret: randomBytes(SECRET_BYTES), address: server.address }
  const { user, password } = loginFor(invitation)
  const { lane } = await server.one<{ lane: number }>(
    'SELECT greatest(max(number), $1) + 1 AS lane FROM confere.lanes',
    above
  )
  if (lane > MOST_LANES) throw refused('tooManyLanes', { limit: MOST_LANES })
  await server.query(
    `CREATE ROLE ${user} LOGIN PASSWORD '${verifierOf(password)}' IN ROLE ${groupOf(key.shopId)}`
  )
  const sealedKey = encrypt(derive(invitation.secret, 'shop key'), key.bytes, user)
  await server.query(
    'INSERT INTO confere.lanes (number, role, invitation) VALUES ($1, $2, $3)',
    lane,
    user,
    sealedKey
  )
  return { ...invitation, lane }
}

/** Only for a shop to which no lane has ever sent anything: one whose making was cut short. */
async function dropUnusedShop(server: ServerConnection): Promise<void> {
  const [schema] = await server.query(`SELECT FROM pg_namespace WHERE nspname = 'confere'`)
  if (!schema) return
  const { id, isUsed } = await server.one<{ id: string; isUsed: boolean }>(
    'SELECT id, head > 0 OR EXISTS (SELECT FROM confere.lanes WHERE contact_at IS NOT NULL) AS "isUsed" FROM confere.shop'
  )
  if (isUsed) throw refused('serverTaken', server.address)
  const lanes = await server.query<{ role: string }>(
    'SELECT quote_ident(role) AS role FROM confere.lanes'
  )
  await server.query('DROP SCHEMA confere CASCADE')
  for (const role of [...lanes.map((each) => each.role), groupOf(id.replace(/\W/g, ''))])
    await server.query(`DROP ROLE IF EXISTS ${role}`)
}

/** Makes a shop in an empty database, and gives lane 1's place in it. */
export async function foundShop(url: string, format: number): Promise<Admission> {
  const key = new ShopKey()
  const invitation = await asOwner(url, undefined, async (server) => {
    await dropUnusedShop(server)
    await server.query(schemaFor(key.shopId, format))
    return addLane(server, key, 0)
  })
  try {
    return await accept(invitation, { format })
  } catch (error) {
    await asOwner(url, invitation.address, dropUnusedShop).catch(() => undefined)
    throw error
  }
}

export function invite(url: string, key: ShopKey, store?: Store): Promise<Invited> {
  return asOwner(url, store && membershipOf(store)?.login, async (server) => {
    await lockShop(server, key)
    return addLane(server, key, store ? highestLane(store) : 0)
  })
}

/** A copy of a station has its original's login, so the two are retired together. */
export function retire(url: string, { key, login }: Membership, lane: number): Promise<void> {
  return asOwner(url, login, async (server) => {
    await lockShop(server, key)
    const [retired] = await server.query<{ role: string; quoted: string }>(
      `UPDATE confere.lanes SET retired_at = now(), invitation = NULL
       WHERE role = (SELECT role FROM confere.lanes WHERE number = $1) RETURNING role, quote_ident(role) AS quoted`,
      lane
    )
    const { role, quoted } = found(retired)
    if (role === login.user) throw refused('ownLane').at('lane')
    await server.query(`ALTER ROLE ${quoted} NOLOGIN; REVOKE ${groupOf(key.shopId)} FROM ${quoted}`)
  })
}
