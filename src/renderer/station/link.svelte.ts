/** The page's typed end of the contract. */
import type { Bridge } from '../../shared/bridge.ts'
import type {
  CallName,
  InputOf,
  Reply,
  ResultOf,
  StationEvent
} from '../../shared/contract/calls.ts'
import { socketBridge } from './socket-bridge.ts'

declare global {
  interface Window {
    readonly confere?: Bridge
  }
}

export const link: { isLost: boolean } = $state({ isLost: false })

const bridge = window.confere ?? socketBridge(() => (link.isLost = true))

export function ask<Name extends CallName>(
  name: Name,
  input: InputOf<Name>
): Promise<Reply<ResultOf<Name>>> {
  // Svelte's state is made of proxies, which cannot be cloned to another process.
  return bridge.call(name, $state.snapshot(input)) as Promise<Reply<ResultOf<Name>>>
}

export function on<Type extends StationEvent['type']>(
  type: Type,
  listener: (event: Extract<StationEvent, { type: Type }>) => void
): void {
  bridge.listen((event) => {
    if (event.type === type) listener(event as Extract<StationEvent, { type: Type }>)
  })
}

/** Marks one save, so that main does it once however often it is sent. */
export function newKey(): string {
  return crypto.randomUUID()
}
