/** The state's tax authority, over SOAP and mutual TLS. It throws where the authority gives no ruling. */
import { createSecureContext, rootCertificates, type SecureContext } from 'node:tls'
import type { Rejection } from '../../../../../shared/checkout/fiscal/note.ts'
import type { Service } from '../../../../../shared/checkout/fiscal/setup.ts'
import { askOverTls, NoAnswer } from '../../../../base/https.ts'
import { refused } from '../../../../base/refused.ts'
import type { Signer } from '../certificate/pfx.ts'
import type { Issuing } from '../setup/setup.ts'
import { ENVIRONMENT_CODES } from '../xml/codes.ts'
import { readXml, type Tag } from '../xml/read.ts'
import { DECLARATION, element, message, NAMESPACE, layoutText } from '../xml/write.ts'
import { ICP_BRASIL_ROOTS } from './icp-brasil.ts'

export interface Ruling extends Rejection {
  /** The element that the code came from. */
  readonly proof: Tag
}

/** What the authority has under a key. */
export interface Holding extends Rejection {
  readonly protocol: Tag | undefined
  readonly cancelling: Tag | undefined
}

const OPERATIONS: Record<Service, readonly [service: string, method: string]> = {
  authorise: ['NFeAutorizacao4', 'nfeAutorizacaoLote'],
  consult: ['NFeConsultaProtocolo4', 'nfeConsultaNF'],
  event: ['NFeRecepcaoEvento4', 'nfeRecepcaoEvento'],
  void: ['NFeInutilizacao4', 'nfeInutilizacaoNF']
}
const SOAP = 'http://www.w3.org/2003/05/soap-envelope'
export const TOO_MANY_REQUESTS = 656
/** These say nothing of the document: it is queued, the service is down, or it will not take our connection's certificate. */
const NO_RULING = [103, 105, 108, 109, 280, 281, 282, 283, 284, 285, 286, TOO_MANY_REQUESTS, 999]
const CANCELLINGS = ['110111', '110112']

/** Reading some hundred and fifty roots takes longer than a sale should. */
const contexts = new WeakMap<
  Signer,
  { readonly trusted: string; readonly context: SecureContext }
>()

function contextFor(signer: Signer, trusted: string): SecureContext {
  const known = contexts.get(signer)
  if (known?.trusted === trusted) return known.context
  const ca = [...rootCertificates, ...ICP_BRASIL_ROOTS, trusted].filter(Boolean)
  const context = createSecureContext({ key: signer.key, cert: signer.certificates.join('\n'), ca })
  contexts.set(signer, { trusted, context })
  return context
}

export function envelope(service: Service, name: string, content: string): string {
  const body = element(name, { '@xmlns': `${NAMESPACE}/wsdl/${OPERATIONS[service][0]}` }, content)
  return (
    DECLARATION + element('soap:Envelope', { '@xmlns:soap': SOAP }, element('soap:Body', {}, body))
  )
}

function rulingIn(proof: Tag): Ruling {
  const ruling = {
    code: Number(proof.text('cStat')),
    reason: layoutText(proof.text('xMotivo'), 255)
  }
  if (!ruling.code) throw refused('authorityGarbled')
  if (NO_RULING.includes(ruling.code))
    throw refused('authoritySays', { ...ruling, code: String(ruling.code) })
  return { ...ruling, proof }
}

export interface Reach {
  /** One more certificate authority, as PEM. */
  readonly trusted: string
  readonly patienceMs: number
  readonly signal: AbortSignal
}

export class Authority {
  readonly issuing: Issuing
  /** The longest that an answer has taken. */
  slowestMs = 0
  readonly #reach: Reach

  constructor(issuing: Issuing, reach: Reach) {
    this.issuing = issuing
    this.#reach = reach
  }

  async authorise(note: string): Promise<Ruling> {
    const answer = await this.#ask(
      'authorise',
      message('enviNFe', { idLote: Date.now(), indSinc: 1 }, note)
    )
    return rulingIn(answer.first('protNFe') ?? answer)
  }

  async consult(key: string): Promise<Holding> {
    const answer = await this.#ask(
      'consult',
      message('consSitNFe', {
        tpAmb: ENVIRONMENT_CODES[this.issuing.environment],
        xServ: 'CONSULTAR',
        chNFe: key
      })
    )
    const cancelling = answer
      .all('procEventoNFe')
      .find((each) => CANCELLINGS.includes(each.text('tpEvento')))
    return { ...rulingIn(answer), protocol: answer.first('protNFe'), cancelling }
  }

  async register(event: string): Promise<Ruling> {
    const answer = await this.#ask(
      'event',
      message('envEvento', { idLote: Date.now() }, event, '1.00')
    )
    return rulingIn(answer.first('retEvento') ?? answer)
  }

  async void(request: string): Promise<Ruling> {
    const answer = await this.#ask('void', request)
    return rulingIn(answer.first('retInutNFe') ?? answer)
  }

  async #ask(service: Service, content: string): Promise<Tag> {
    const { trusted, ...patience } = this.#reach
    const headers = {
      'Content-Type': `application/soap+xml; charset=utf-8; action="${NAMESPACE}/wsdl/${OPERATIONS[service].join('/')}"`
    }
    const asking = {
      method: 'POST',
      headers,
      body: envelope(service, 'nfeDadosMsg', content),
      secureContext: contextFor(this.issuing.signer, trusted)
    }
    const began = performance.now()
    const { status, body } = await askOverTls(new URL(this.issuing.link[service]), {
      ...asking,
      ...patience
    }).catch((error: unknown) =>
      Promise.reject(
        refused(
          error instanceof NoAnswer && error.isUntrusted
            ? 'authorityUntrusted'
            : 'authorityUnreachable'
        )
      )
    )
    this.slowestMs = Math.max(this.slowestMs, performance.now() - began)
    if (status === 401 || status === 403) throw refused('authorityShutsOut')
    try {
      return readXml(body)
    } catch {
      throw refused('authorityGarbled')
    }
  }
}
