// Gets a bare clone ready to run: installs what is missing and, with --build, builds what is stale.
// It runs before anything is installed, so it uses Node alone, and runs on Node 20.
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const SOURCES = ['src', 'resources', 'package.json', 'electron.vite.config.ts']

function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))))
}

function npm(command) {
  // The output goes to standard error, which leaves standard output to the kiosk's address.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}

// An install writes both of these, in either order.
const SAME_INSTALL_MS = 5000
if (
  changedAt('node_modules/.package-lock.json') + SAME_INSTALL_MS <
  changedAt('package-lock.json')
) {
  console.error('Installing dependencies…')
  npm('ci --include=dev --include=optional --loglevel=error')
}

// The page is the last thing that a build writes.
const isStale = changedAt('out/renderer/index.html') < Math.max(...SOURCES.map(changedAt))
if (process.argv.includes('--build') && isStale) {
  console.error('Building…')
  npm('run --silent build')
}
