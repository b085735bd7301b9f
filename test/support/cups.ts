import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo, type Server } from 'node:net'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { promisify } from 'node:util'
import which from 'which'
import { removeFolder, scratchFolder } from './folders.ts'

const path = `${process.env.PATH}:/usr/sbin`
const find = (command: string) => which.sync(command, { nothrow: true, path })

export const hasCups = ['cupsd', 'lpadmin', 'lp'].every(find)
export const NO_CUPS = 'CUPS is not installed, so printing through a real queue is not tested'

async function portOf(server: Server, port = 0) {
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

/** A printer on loopback, which keeps each connection's bytes as one job. */
export class NetworkPrinter {
  readonly jobs: Buffer[] = []
  port = 0
  readonly #server = createServer((socket) => {
    const parts: Buffer[] = []
    socket.on('data', (bytes: Buffer) => parts.push(bytes)).on('error', () => undefined)
    socket.on('close', () => parts.length > 0 && this.jobs.push(Buffer.concat(parts)))
  })

  async switchOn() {
    this.port = await portOf(this.#server, this.port)
    return this
  }

  switchOff() {
    this.#server.close()
  }
}

const SETTINGS = `
Browsing No
WebInterface No
DefaultAuthType None
<Policy default>
  <Limit All>
    Order deny,allow
  </Limit>
</Policy>
`

/** A real CUPS of the test's own, on loopback. A program uses it if CUPS_SERVER is its address. */
export async function startCups() {
  const folder = scratchFolder()
  chmodSync(folder, 0o755)
  const spare = createServer()
  const address = `127.0.0.1:${await portOf(spare)}`
  spare.close()

  const places = ['ServerRoot', 'RequestRoot', 'CacheDir', 'StateDir', 'TempDir']
  for (const place of places) mkdirSync(join(folder, place))
  const files = [...places, 'AccessLog', 'ErrorLog', 'PageLog', 'Printcap']
  const [settings, fileSettings] = [join(folder, 'cupsd.conf'), join(folder, 'files.conf')]
  writeFileSync(settings, `Listen ${address}${SETTINGS}`)
  writeFileSync(fileSettings, files.map((name) => `${name} ${join(folder, name)}\n`).join(''))
  const cupsd = spawn(find('cupsd')!, ['-f', '-c', settings, '-s', fileSettings])

  const run = async (command: string, ...args: string[]) =>
    (await promisify(execFile)(find(command)!, ['-h', address, ...args])).stdout
  const isUp = () =>
    run('lpstat', '-o').then(
      () => true,
      () => false
    )
  while (cupsd.exitCode === null && !(await isUp())) await pause(20)

  return {
    address,
    run,
    addQueue: (name: string, { port }: NetworkPrinter, ...more: string[]) =>
      run('lpadmin', '-p', name, '-E', '-v', `socket://127.0.0.1:${port}/?snmp=false`, ...more),
    async stop() {
      if (cupsd.kill()) await once(cupsd, 'exit')
      removeFolder(folder)
    }
  }
}
