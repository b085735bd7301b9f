// Gets a bare clone ready to run: installs what is missing and, with --build, builds what is stale.
// It runs before anything is installed, so it uses Node alone, and runs on Node 20.
import { spawnSync } from 'node:child_process'
import { readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'

const SOURCES = ['src', 'resources', 'package.json', 'electron.vite.config.ts']
const INSTALLED = 'node_modules/.package-lock.json'
const INSTALL_TRIES = 4
// An install writes both lock files, in either order.
const SAME_INSTALL_MS = 5000

function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))))
}

function npmSucceeds(command) {
  // The output goes to standard error, which leaves standard output to the kiosk's address.
  return spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2] }).status === 0
}

/**
 * npm gives up on a download that is cut off midway, and keeps the finished ones for the next try.
 * Any failure is tried again, because a lost optional package, such as the bundler's binary, shows
 * only when the build that ends the install fails.
 */
function install() {
  for (let attempt = 1; attempt <= INSTALL_TRIES; attempt++) {
    const again = attempt > 1 ? ` again, try ${attempt} of ${INSTALL_TRIES}` : ''
    console.error(`Installing dependencies${again}…`)
    if (npmSucceeds('ci --include=dev --include=optional --no-audit --loglevel=error')) return
    // Or the next run would take a half-made install for a whole one.
    rmSync(INSTALLED, { force: true })
  }
  console.error('The dependencies could not be installed. The cause is in the lines above.')
  process.exit(1)
}

function build() {
  console.error('Building…')
  if (!npmSucceeds('run --silent build')) process.exit(1)
}

if (changedAt(INSTALLED) + SAME_INSTALL_MS < changedAt('package-lock.json')) install()

// The page is the last thing that a build writes.
const isStale = changedAt('out/renderer/index.html') < Math.max(...SOURCES.map(changedAt))
if (process.argv.includes('--build') && isStale) build()
