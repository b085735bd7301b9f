#!/usr/bin/env node
// Starts the command line on a Node that is new enough: the SQLite addon crashes older ones.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import module from 'node:module'
import { fileURLToPath } from 'node:url'
import { isNewEnough, NEEDED_NODE, packagedNode } from './node-version.js'

const COMMAND_LINE = new URL('../out/main/cli.js', import.meta.url)

function fail(message) {
  console.error(`confere: ${message}`)
  process.exit(1)
}

function runOn(node) {
  const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2)]
  const child = spawn(node, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, CONFERE_RELAUNCHED: '1' }
  })
  // On Windows a signal would kill it outright, with its window left open. So the channel carries the word.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => child.connected && child.send(signal))
  child.on('error', (error) => fail(`${node} would not start: ${error.message}`))
  child.on('exit', (code) => process.exit(code ?? 1))
}

/** A launcher that is killed outright cannot pass the signal on, but its channel closes. */
function stopWithLauncher() {
  delete process.env.CONFERE_RELAUNCHED
  const stop = (signal) => process.emit(signal) || process.kill(process.pid, signal)
  process.on('message', stop).once('disconnect', () => stop('SIGTERM'))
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
  else fail(`it needs ${NEEDED_NODE}, and this is ${process.version}. Install a newer Node.`)
}
