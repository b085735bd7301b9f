// A bare clone's install, through the real npm, against a registry on loopback that drops its line.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT } from './support/main-process.ts'
import { folderForTest } from './support/station.ts'

const READY = join(ROOT, 'scripts/ready.js')
const PART = { name: 'part', version: '1.0.0' }

function writeJson(folder: string, name: string, value: object) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), JSON.stringify(value))
}

function packPart(folder: string) {
  writeJson(join(folder, 'package'), 'package.json', PART)
  execFileSync('tar', ['-czf', 'part.tgz', 'package'], { cwd: folder })
  return readFileSync(join(folder, 'part.tgz'))
}

/** Serves one package, and cuts its first few answers off midway. */
async function registry(tarball: Buffer, cuts: number) {
  const server = createServer((request, response) => {
    const dist = { tarball: `http://${request.headers.host}/part.tgz` }
    const listing = { name: PART.name, versions: { [PART.version]: { ...PART, dist } } }
    const body = request.url === '/part.tgz' ? tarball : Buffer.from(JSON.stringify(listing))
    response.writeHead(200, { 'content-length': body.length })
    if (cuts-- > 0) response.write(body.subarray(0, 10), () => response.destroy())
    else response.end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

async function bareClone({ cuts = 0, scripts = {} }) {
  const folder = folderForTest()
  const root = { name: 'clone', dependencies: { part: PART.version } }
  const packages = { '': root, 'node_modules/part': { version: PART.version } }
  writeJson(folder, 'package.json', { ...root, scripts })
  writeJson(folder, 'package-lock.json', { name: root.name, lockfileVersion: 3, packages })
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name))
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_registry: await registry(packPart(folder), cuts),
    npm_config_cache: join(folder, 'cache'),
    npm_config_noproxy: '127.0.0.1',
    npm_config_update_notifier: 'false'
  }
  return {
    hasPart: () => existsSync(join(folder, 'node_modules/part/package.json')),
    async getReady() {
      const child = spawn(process.execPath, [READY], { cwd: folder, env })
      const [said, [status]] = await Promise.all([text(child.stderr), once(child, 'close')])
      return { said, status }
    }
  }
}

test('an install outlasts a download that is cut off, and is not made twice', async () => {
  const clone = await bareClone({ cuts: 1 })
  expect(await clone.getReady()).toEqual({ status: 0, said: expect.stringContaining('try 2 of') })
  expect(clone.hasPart()).toBe(true)
  expect(await clone.getReady()).toEqual({ status: 0, said: '' })
})

test('a line that never holds ends the install, with its cause', async () => {
  const { status, said } = await (await bareClone({ cuts: Infinity })).getReady()
  expect(status).toBe(1)
  expect(said).toContain('ECONNRESET')
  expect(said).toContain('could not be installed')
})

test('an install that failed at its last step is not taken for a whole one', async () => {
  const clone = await bareClone({ scripts: { prepare: 'exit 1' } })
  await clone.getReady()
  expect(clone.hasPart()).toBe(true)
  expect((await clone.getReady()).status).toBe(1)
})
