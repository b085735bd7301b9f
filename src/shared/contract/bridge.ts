import type { Reply, StationEvent } from './calls.ts'

/** What either host gives the page: Electron through the preload, the browser host by a socket. */
export interface Bridge {
  readonly call: (name: string, input: unknown) => Promise<Reply>
  readonly listen: (listener: (event: StationEvent) => void) => void
}

export const IPC_CALL = 'confere:call'
export const IPC_EVENT = 'confere:event'

export const SOCKET_PATH = '/station'

export type SocketMessage =
  { readonly id: number; readonly reply: Reply } | { readonly event: StationEvent }
