import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'

/** The network between one station and its server, on loopback. */
export class Cable {
  port = 0
  readonly #sockets = new Set<Socket>()
  readonly #server = createServer({ noDelay: true }, (station) => this.#carry(station))
  readonly #serverPort: number
  #state: 'in' | 'out' | 'silent' = 'in'
  #losesReplyToPush = false

  constructor(serverPort: number) {
    this.#serverPort = serverPort
  }

  async lay() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening')
    this.port = (this.#server.address() as AddressInfo).port
    return this
  }

  plugIn() {
    if (this.#state === 'silent') this.pullOut()
    this.#state = 'in'
  }

  /** Connections end, and new ones are ended at once. */
  pullOut() {
    this.#state = 'out'
    for (const socket of this.#sockets) socket.destroy()
  }

  /** Nothing ends, and nothing gets through. */
  fallSilent() {
    this.#state = 'silent'
  }

  /** The server commits the next push, and the station never hears that it has. */
  loseNextReply() {
    this.#losesReplyToPush = true
  }

  remove() {
    this.pullOut()
    this.#server.close()
  }

  #carry(station: Socket) {
    if (this.#state === 'out') return void station.destroy()
    const server = connect({ port: this.#serverPort, host: '127.0.0.1', noDelay: true })
    let isDoomed = false
    for (const [socket, other] of [
      [station, server],
      [server, station]
    ] as const) {
      this.#sockets.add(socket)
      socket.on('error', () => undefined)
      socket.on('close', () => this.#sockets.delete(socket) && other.end())
    }
    station.on('data', (bytes) => {
      // A push with no entries only says that the lane is alive.
      if (this.#losesReplyToPush && bytes.includes('confere.push') && bytes.includes('{"')) {
        this.#losesReplyToPush = false
        isDoomed = true
      }
      if (this.#state === 'in') server.write(bytes)
    })
    server.on('data', (bytes) => {
      if (isDoomed) station.destroy()
      else if (this.#state === 'in') station.write(bytes)
    })
  }
}
