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
/** Its script fails, as a build would where there is no Python. */
const PART = { name: 'part', version: '1.0.0', scripts: { install: 'exit 1' } }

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
async function registry(tarball: Buffer, cuts: number, status: number) {
  const server = createServer((request, response) => {
    const dist = { tarball: `http://${request.headers.host}/part.tgz` }
    const listing = { name: PART.name, versions: { [PART.version]: { ...PART, dist } } }
    const body = request.url === '/part.tgz' ? tarball : Buffer.from(JSON.stringify(listing))
    response.writeHead(status, { 'content-length': body.length })
    if (cuts-- > 0) response.write(body.subarray(0, 10), () => response.destroy())
    else response.end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

async function bareClone({ cuts = 0, status = 200 }) {
  const folder = folderForTest()
  const root = { name: 'clone', dependencies: { part: PART.version } }
  const packages = {
    '': root,
    'node_modules/part': { version: PART.version, hasInstallScript: true }
  }
  writeJson(folder, 'package.json', { ...root, scripts: { prepare: 'exit 1' } })
  writeJson(folder, 'package-lock.json', { name: root.name, lockfileVersion: 3, packages })
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name))
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_registry: await registry(packPart(folder), cuts, status),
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

test('an install outlasts a download that is cut off, runs no script, and is not made twice', async () => {
  const clone = await bareClone({ cuts: 1 })
  expect(await clone.getReady()).toEqual({ status: 0, said: expect.stringContaining('try 2 of') })
  expect(clone.hasPart()).toBe(true)
  expect(await clone.getReady()).toEqual({ status: 0, said: '' })
})

test('a line that never holds ends the install, with its cause', async () => {
  const { status, said } = await (await bareClone({ cuts: Infinity })).getReady()
  expect(status).toBe(1)
  expect(said).toContain('ECONNRESET')
  expect(said).toMatch(/try 4 of 4[^]*could not be installed.*Check the connection/)
})

test('a failure that is not the network’s is not tried again, and has its remedy', async () => {
  const { status, said } = await (await bareClone({ status: 403 })).getReady()
  expect(status).toBe(1)
  expect(said).toContain('The registry refused a package')
  expect(said).not.toContain('try 2')
})

// From a lock file that lacks this, npm runs node-gyp on the addon. `npm install` may drop it.
test('the lock file says that the SQLite addon needs no build', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'))
  expect(packages['node_modules/better-sqlite3-multiple-ciphers'].gypfile).toBe(false)
})
