/** The one way in: every call, from either host, is authorised, parsed and run here. */
import type { Call } from '../shared/contract/call.ts'
import { calls, type CallName, type Calls, type Reply } from '../shared/contract/calls.ts'
import { bankHandlers } from './bank/handlers.ts'
import { refuseCardData } from './card-guard.ts'
import { checkoutHandlers } from './checkout/handlers.ts'
import { clinicHandlers } from './clinic/handlers.ts'
import type { Counter, Handlers } from './counter.ts'
import { deviceHandlers } from './devices/handlers.ts'
import { Refused, refused } from './refused.ts'
import { stationHandlers } from './setup/handlers.ts'
import { storedSettings } from './setup/settings.ts'

const handlers: Handlers<Calls> = {
  ...stationHandlers,
  ...deviceHandlers,
  ...checkoutHandlers,
  ...clinicHandlers,
  ...bankHandlers
}

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(calls, name)
}

/** Whoever has set the station up is its manager. */
function authorise({ store }: Counter, { role }: Call): void {
  if (role !== 'anyone' && !storedSettings(store)) throw refused('notAllowed')
}

function parse(call: Call, input: unknown): unknown {
  const parsed = call.input.safeParse(input)
  if (parsed.success) return parsed.data
  // Only the path is repeated: the value could be anything, a card number included.
  const field = parsed.error.issues[0]?.path.join('.') ?? ''
  throw refused('badInput', { field: field || 'input' }).at(field)
}

function run(counter: Counter, name: unknown, input: unknown): unknown {
  if (!isCallName(name)) throw refused('unknownCall')
  authorise(counter, calls[name])
  const parsed = parse(calls[name], input)
  refuseCardData(parsed)
  const handler = handlers[name] as (counter: Counter, input: unknown) => unknown
  return counter.store.transaction(() => handler(counter, parsed))
}

export async function dispatch(counter: Counter, name: unknown, input: unknown): Promise<Reply> {
  try {
    return { ok: true, value: await run(counter, name, input) }
  } catch (error) {
    if (error instanceof Refused) return { ok: false, refusal: error.refusal }
    console.error(error)
    return { ok: false, refusal: { code: 'failed' } }
  }
}
