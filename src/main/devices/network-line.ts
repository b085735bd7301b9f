import { once } from 'node:events'
import { connect } from 'node:net'
import { LineFailure, type Line, type LineListener } from './line.ts'

const CONNECT_MS = 3000

export async function openNetworkLine(
  address: { host: string; port: number },
  listener: LineListener
): Promise<Line> {
  const socket = connect({ ...address, noDelay: true }).on('error', () => socket.destroy())
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(CONNECT_MS) })
  } catch (error) {
    socket.destroy()
    throw new LineFailure('unreachable', error instanceof Error ? error.message : '')
  }
  socket.on('data', listener.onData).on('close', listener.onLost)
  return {
    write: (bytes) =>
      new Promise((resolve, reject) =>
        socket.write(bytes, (error) => (error ? reject(error) : resolve()))
      ),
    close: () => {
      socket.destroy()
      return Promise.resolve()
    }
  }
}
