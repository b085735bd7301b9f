/** One request and its answer, over TLS that is always verified. It follows no redirect. */
import { request, type RequestOptions } from 'node:https'
import type { SecureContext, SecureContextOptions } from 'node:tls'

export interface Asking
  extends Pick<RequestOptions, 'method' | 'headers'>, Pick<SecureContextOptions, 'ca'> {
  /** In place of `ca`, where that would be read again and again. */
  readonly secureContext?: SecureContext
  readonly body?: string
  readonly patienceMs: number
  readonly signal?: AbortSignal
}

export interface Answered {
  readonly status: number
  readonly body: string
}

/** `wasSent` is false only where it is certain that the server got none of the request. */
export class NoAnswer extends Error {
  readonly wasSent: boolean
  readonly isUntrusted: boolean

  constructor(wasSent: boolean, code = '') {
    super(code)
    this.wasSent = wasSent
    this.isUntrusted = /CERT|SIGNATURE|ISSUER/.test(code) && !code.includes('ALERT')
  }
}

const LARGEST_ANSWER = 4 * 1024 * 1024

export function askOverTls(url: URL, { body, patienceMs, ...options }: Asking): Promise<Answered> {
  return new Promise((resolve, reject) => {
    let isConnected = false
    const fail = (error?: NodeJS.ErrnoException): void => {
      clearTimeout(timer)
      reject(new NoAnswer(isConnected, error?.code))
      asked.destroy()
    }
    const timer = setTimeout(fail, patienceMs)
    const asked = request(
      url,
      { ...options, agent: false, rejectUnauthorized: true },
      (response) => {
        const parts: Buffer[] = []
        let size = 0
        response.on('data', (part: Buffer) => {
          parts.push(part)
          if ((size += part.length) > LARGEST_ANSWER) fail()
        })
        response.on('error', fail).on('end', () => {
          clearTimeout(timer)
          resolve({ status: response.statusCode ?? 0, body: Buffer.concat(parts).toString() })
        })
      }
    )
    asked.on('socket', (socket) => socket.once('secureConnect', () => (isConnected = true)))
    asked.on('error', fail).end(body)
  })
}
