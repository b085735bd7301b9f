/** Two independent validators, and a real FHIR router on loopback. */
import { once } from 'node:events'
import { createServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import {
  getStatus,
  indexSearchParameterBundle,
  indexStructureDefinitionBundle,
  validateResource
} from '@medplum/core'
import { readJson } from '@medplum/definitions'
import { FhirRouter, MemoryRepository } from '@medplum/fhir-router'
import fhir from 'fhir'
import { onTestFinished } from 'vitest'
import { selfSigned } from './certificates.ts'

for (const file of ['types', 'resources'])
  indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${file}.json`))
indexSearchParameterBundle(readJson('fhir/r4/search-parameters.json'))
const second = new fhir.Fhir()

/** Neither validator notices an empty string, list or object, which FHIR forbids. */
export function faultsOf(resource) {
  const faults = second
    .validate(resource, { errorOnUnexpected: true })
    .messages.filter(({ severity }) => severity === 'error')
  const empties = JSON.stringify(resource).match(/[:,[]""|\[\]|\{\}|null/g) ?? []
  try {
    return [...validateResource(resource), ...faults, ...empties]
  } catch (error) {
    return [String(error)]
  }
}

export async function fhirServerForTest() {
  const [{ key, certificate }, repository, router] = [
    selfSigned(),
    new MemoryRepository(),
    new FhirRouter()
  ]
  const state = {
    isDown: false,
    losesReply: () => false as boolean,
    rejects: /$^/,
    faults: [] as unknown[]
  }
  const server = createServer({ key, cert: certificate }, async (request, response) => {
    const { method, url, headers } = request
    const sent = await text(request)
    const status = state.isDown
      ? 503
      : headers.authorization !== 'Bearer secret'
        ? 401
        : sent && state.rejects.test(sent)
          ? 422
          : 0
    if (status) return void response.writeHead(status).end()
    const body = sent ? JSON.parse(sent) : undefined
    if (body) state.faults.push(...faultsOf(body))
    const [outcome, resource] = await router.handleRequest(
      {
        method,
        url: url!.replace('/fhir/', ''),
        pathname: '',
        query: {},
        params: {},
        body,
        headers
      },
      repository
    )
    if (body && state.losesReply()) response.destroy()
    else response.writeHead(getStatus(outcome)).end(JSON.stringify(resource ?? outcome))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return {
    state,
    repository,
    address: {
      url: `https://127.0.0.1:${(server.address() as AddressInfo).port}/fhir`,
      token: 'secret',
      authority: certificate
    },
    all: (resourceType) => repository.searchResources({ resourceType, count: 1000 })
  }
}
