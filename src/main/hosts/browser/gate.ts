import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

function secret(): string {
  return randomBytes(24).toString('hex')
}

function matches(given: string | null, expected: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(expected)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/** Decides who may reach the station. Any program or web page on this computer can try. */
export class Gate {
  readonly host: string
  readonly origin: string
  readonly #token = secret()
  #ticket: string | undefined

  constructor(port: number) {
    this.host = new URL(`http://127.0.0.1:${port}`).host
    this.origin = `http://${this.host}`
  }

  get address(): string {
    return `${this.origin}/?token=${this.#token}`
  }

  /** Other users can read a browser's command line, so it is given an address that works once. */
  newLaunchAddress(): string {
    this.#ticket = secret()
    return `${this.origin}/?ticket=${this.#ticket}`
  }

  /** The address asked for, if it was asked of us: `Host` stops DNS rebinding, `Origin` other sites. */
  urlOf({ url = '', headers }: IncomingMessage): URL | undefined {
    const isOurs = headers.host === this.host && (headers.origin ?? this.origin) === this.origin
    return isOurs && url.startsWith('/') ? new URL(this.origin + url) : undefined
  }

  hasToken(url: URL): boolean {
    return matches(url.searchParams.get('token'), this.#token)
  }

  redeemsTicket(url: URL): boolean {
    if (!this.#ticket || !matches(url.searchParams.get('ticket'), this.#ticket)) return false
    this.#ticket = undefined
    return true
  }
}
