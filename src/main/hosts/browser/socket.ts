import type { RawData, WebSocket } from 'ws'
import { z } from 'zod'
import type { SocketMessage } from '../../../shared/contract/bridge.ts'
import type { Station } from '../../station/station.ts'

const request = z.object({ id: z.int(), name: z.string(), input: z.unknown() })

const POLICY_VIOLATION = 1008

function requestIn(data: RawData): z.infer<typeof request> | undefined {
  try {
    return request.parse(JSON.parse(Buffer.isBuffer(data) ? data.toString() : ''))
  } catch {
    return undefined
  }
}

/** Carries one page's calls to the station, and the station's events to the page. */
export function attach(socket: WebSocket, station: Station): void {
  const send = (message: SocketMessage): void => {
    socket.send(JSON.stringify(message))
  }
  socket.on(
    'close',
    station.listen((event) => {
      send({ event })
    })
  )
  socket.on('error', () => {
    socket.terminate()
  })
  socket.on('message', (data) => {
    const call = requestIn(data)
    if (!call) socket.close(POLICY_VIOLATION, 'Not a call')
    else
      void station.call(call.name, call.input).then((reply) => {
        send({ id: call.id, reply })
      })
  })
}

/** It is only ever written to. */
export function attachDisplay(socket: WebSocket, station: Station): void {
  socket.on(
    'close',
    station.display.watch((view) => socket.send(JSON.stringify(view)))
  )
  socket.on('error', () => socket.terminate())
  socket.on('message', () => socket.close(POLICY_VIOLATION, 'A display makes no calls'))
}
