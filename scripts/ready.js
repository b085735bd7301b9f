// Gets a bare clone ready to run: installs what is missing and, with --build, builds what is stale.
// It runs before anything is installed, so it uses Node alone, and runs on Node 20.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { isNewEnough, NEEDED_NODE, nodePackageOf, packagedNode } from '../bin/node-version.js'
import { saying } from '../bin/waiting.js'
import { install, INSTALLED } from './install.js'

const SOURCES = ['src', 'resources', 'package.json', 'electron.vite.config.ts']
// An install writes both lock files, in either order.
const SAME_INSTALL_MS = 5000

function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))))
}

function fail(message) {
  console.error(message)
  process.exit(1)
}

async function build() {
  // The output goes to standard error, which leaves standard output to the kiosk's address.
  const npm = spawn('npm run --silent build', { shell: true, stdio: ['ignore', 2, 2] })
  const [status] = await saying('Checking types and building', once(npm, 'close'))
  if (status !== 0) fail('The build failed. The cause is in the lines above.')
}

if (changedAt(INSTALLED) + SAME_INSTALL_MS < changedAt('package-lock.json')) {
  const problem = await install()
  if (problem) fail(`The dependencies could not be installed. ${problem} Then run this again.`)
}

// The scripts run on the packaged Node. npm 10 removes its link, along with the other systems' Nodes.
const ownNode = packagedNode(resolve('package.json'))
if (ownNode && !existsSync('node_modules/.bin/node')) {
  const name = nodePackageOf(process.platform, process.arch)
  spawnSync(`npm rebuild ${name} --ignore-scripts --silent`, {
    shell: true,
    stdio: ['ignore', 2, 2]
  })
}

// The page is the last thing that a build writes.
const isStale = changedAt('out/renderer/index.html') < Math.max(...SOURCES.map(changedAt))
if (process.argv.includes('--build') && isStale) {
  if (!isNewEnough() && !ownNode)
    fail(
      `On this kind of computer Confere needs ${NEEDED_NODE}, and this is ${process.version}. Install a newer Node.`
    )
  await build()
}
