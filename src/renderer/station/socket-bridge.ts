import { SOCKET_PATH, type Bridge, type SocketMessage } from '../../shared/contract/bridge.ts'
import type { Reply, StationEvent } from '../../shared/contract/calls.ts'

const UNANSWERED: Reply = { ok: false, refusal: { code: 'disconnected' } }
const RETRY_MS = 1000

function connect(): WebSocket {
  return new WebSocket(`ws://${location.host}${SOCKET_PATH}${location.search}`)
}

/** Main holds all that matters, so a fresh page is the surest way to catch up. */
function reloadOnceBack(): void {
  const probe = connect()
  probe.onopen = () => {
    location.reload()
  }
  probe.onclose = () => setTimeout(reloadOnceBack, RETRY_MS)
}

/** The bridge under the browser host. */
export function socketBridge(onLost: () => void): Bridge {
  const socket = connect()
  const openedOrFailed = new Promise((resolve) => {
    socket.addEventListener('open', resolve)
    socket.addEventListener('close', resolve)
  })
  const unanswered = new Map<number, (reply: Reply) => void>()
  const listeners: ((event: StationEvent) => void)[] = []
  let lastId = 0

  socket.onmessage = ({ data }: MessageEvent<string>) => {
    const message = JSON.parse(data) as SocketMessage
    if ('event' in message) {
      for (const listener of listeners) listener(message.event)
    } else {
      unanswered.get(message.id)?.(message.reply)
      unanswered.delete(message.id)
    }
  }
  socket.onclose = () => {
    onLost()
    for (const answer of unanswered.values()) answer(UNANSWERED)
    setTimeout(reloadOnceBack, RETRY_MS)
  }

  return {
    listen: (listener) => listeners.push(listener),
    call: async (name, input) => {
      await openedOrFailed
      if (socket.readyState !== WebSocket.OPEN) return UNANSWERED
      socket.send(JSON.stringify({ id: ++lastId, name, input }))
      return new Promise((answer) => unanswered.set(lastId, answer))
    }
  }
}
