import { once } from 'node:events'
import { connect } from 'node:net'
import { ChannelFailure, type Channel, type ChannelListener } from './channel.ts'

const CONNECT_MS = 3000

export async function openNetworkChannel(
  address: { host: string; port: number },
  listener: ChannelListener
): Promise<Channel> {
  const socket = connect({ ...address, noDelay: true }).on('error', () => socket.destroy())
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(CONNECT_MS) })
  } catch (error) {
    socket.destroy()
    throw new ChannelFailure('unreachable', error instanceof Error ? error.message : '')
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
