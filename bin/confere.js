#!/usr/bin/env node
// Starts the command line on a Node that is new enough: the SQLite addon crashes older ones.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import module, { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const COMMAND_LINE = new URL('../out/main/cli.js', import.meta.url)

function fail(message) {
  console.error(`confere: ${message}`)
  process.exit(1)
}

function isNewEnough() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  return major > 22 || (major === 22 && minor >= 12)
}

/** The `node` package is an optional dependency, for just this case. */
function packagedNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
    return ['bin/node', 'bin/node.exe'].map((file) => join(folder, file)).find(existsSync)
  } catch {
    return undefined
  }
}

function runOn(node) {
  const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2)]
  const child = spawn(node, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, CONFERE_RELAUNCHED: '1' }
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(`${node} would not start: ${error.message}`))
  child.on('exit', (code) => process.exit(code ?? 1))
}

/** A launcher that is killed outright cannot pass the signal on, but its channel closes. */
function stopWithLauncher() {
  delete process.env.CONFERE_RELAUNCHED
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'))
  process.channel?.unref()
}

if (!existsSync(COMMAND_LINE))
  fail('it has not been built yet. Run `npm start` or `npm run build`.')

if (isNewEnough()) {
  if (process.env.CONFERE_RELAUNCHED) stopWithLauncher()
  module.enableCompileCache()
  await import(COMMAND_LINE.href)
} else {
  const node = process.env.CONFERE_RELAUNCHED ? undefined : packagedNode()
  if (node) runOn(node)
  else fail(`it needs Node 22.12 or later, and this is ${process.version}. Install a newer Node.`)
}
