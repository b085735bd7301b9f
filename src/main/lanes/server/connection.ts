/** Connects to the shop's PostgreSQL, and says in plain words why it cannot. */
import { createHash, type X509Certificate } from 'node:crypto'
import type { EventEmitter } from 'node:events'
import type { TLSSocket } from 'node:tls'
import type { Client, QueryResultRow } from 'pg'
import { Refused, refused } from '../../base/refused.ts'

export interface Address {
  readonly host: string
  readonly port: number
  readonly database: string
  /** Of the server's public key. Null where there is no TLS, which is only on this computer. */
  readonly pin: string | null
}

export interface Login extends Address {
  readonly user: string
  readonly password: string
  /** With no pin yet: any certificate is taken and pinned, or one that this authority has signed. */
  readonly firstTrust?: { readonly ca?: string }
}

const CONNECT_MS = 5000
const ANSWER_MS = 30_000

/** Of the key and not the certificate, so that one which is renewed with the same key still passes. */
function pinOf({ publicKey }: X509Certificate): string {
  const key = publicKey.export({ type: 'spki', format: 'der' })
  return createHash('sha256').update(key).digest('hex').slice(0, 32)
}

function refusalFor(error: unknown, { host, port, database, user }: Login): Refused {
  if (error instanceof Refused) return error
  const { code = '', message, routine } = error as Error & { code?: string; routine?: string }
  const server = `${host}:${port}`
  if (code === '28P01') return refused('serverPassword', { user })
  if (code === '28000' && routine === 'InitializeSessionUserId')
    return refused('serverRights', { user })
  if (code === '42501') return refused('serverRights', { user })
  if (code === '3D000') return refused('noSuchDatabase', { database })
  if (['3F000', '42P01'].includes(code)) return refused('noShopThere', { database })
  if (message.includes('does not support SSL')) return refused('serverNeedsTls', { server })
  if (/CERT|SIGNATURE/.test(code)) return refused('serverCertificate', { server })
  if (message.includes('password must be')) return refused('serverPassword', { user })
  const isServersWord = /^[\dA-Z]{5}$/.test(code) && !/^(E|08|57)/.test(code)
  return isServersWord
    ? refused('serverRefused', { why: message })
    : refused('serverUnreachable', { server })
}

export class ServerConnection {
  /** With the pin of the certificate that was met. */
  readonly address: Address
  readonly #client: Client
  readonly #login: Login
  #last: Promise<unknown> = Promise.resolve()

  private constructor(client: Client, login: Login, pin: string | null) {
    const { host, port, database } = login
    this.address = { host, port, database, pin }
    this.#client = client
    this.#login = login
  }

  static async open(login: Login): Promise<ServerConnection> {
    // A lone station never loads the driver.
    const { Client } = (await import('pg')).default
    const { host, port, database, user, password, firstTrust } = login
    const ca = firstTrust?.ca
    const ssl = (login.pin !== null || firstTrust !== undefined) && {
      ca,
      rejectUnauthorized: ca !== undefined
    }
    const patience = {
      connectionTimeoutMillis: CONNECT_MS,
      query_timeout: ANSWER_MS,
      keepAlive: true
    }
    const client = new Client({ host, port, database, user, password, ssl, ...patience })
    // A connection that breaks while idle is found out by its next query.
    client.on('error', () => undefined)
    let pin: string | null = null
    // Node checks no identity where it cannot check the chain, so the pin is checked here, before any password is sent.
    const wire = client.connection as EventEmitter & { stream: unknown }
    wire.once('sslconnect', () => {
      const socket = wire.stream as TLSSocket
      socket.once('secureConnect', () => {
        const certificate = socket.getPeerX509Certificate()
        pin = certificate ? pinOf(certificate) : ''
        if (login.pin !== null && pin !== login.pin)
          socket.destroy(refused('serverCertificate', { server: `${host}:${port}` }))
      })
    })
    try {
      await client.connect()
      return new ServerConnection(client, login, pin)
    } catch (error) {
      client.connection.stream.destroy()
      throw refusalFor(error, login)
    }
  }

  /** Queries take turns. */
  query<Result extends QueryResultRow>(sql: string, ...values: unknown[]): Promise<Result[]> {
    const rows = this.#last.then(() =>
      this.#client.query<Result>(sql, values).then(
        (result) => result.rows,
        (error: unknown) => Promise.reject(refusalFor(error, this.#login))
      )
    )
    this.#last = rows.catch(() => undefined)
    return rows
  }

  /** For a query that always gives a row. */
  async one<Result extends QueryResultRow>(sql: string, ...values: unknown[]): Promise<Result> {
    const [row] = await this.query<Result>(sql, ...values)
    if (!row) throw refused('noShopThere', this.address)
    return row
  }

  /** It is also told when the connection ends. */
  async listen(onNews: () => void): Promise<void> {
    this.#client.on('notification', onNews).on('end', onNews)
    await this.query('LISTEN confere')
  }

  /** It waits for nothing, since the cable may be out. What has not been committed is undone. */
  close(): void {
    this.#client.end().catch(() => undefined)
    this.#client.connection.stream.destroy()
  }
}

export async function connected<Result>(
  login: Login,
  work: (server: ServerConnection) => Promise<Result>
): Promise<Result> {
  const server = await ServerConnection.open(login)
  try {
    return await work(server)
  } finally {
    server.close()
  }
}
