// Runs the demo and follows changes to the source: with hot reloading in Electron, and otherwise
// by rebuilding and restarting the browser host.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { watch } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { findElectron } from '../src/cli/find-electron.ts'

const VITE = 'node_modules/electron-vite/bin/electron-vite.js'
const options = process.argv.length > 2 ? process.argv.slice(2) : ['--demo']

async function followInBrowserHost() {
  console.error('Electron’s binary could not be had, so the browser host restarts on each change.')
  const sources = watch('src', { recursive: true })
  for (;;) {
    const changed = once(sources, 'change')
    spawnSync(process.execPath, [VITE, 'build', '--logLevel=warn'], { stdio: 'inherit' })
    const args = ['bin/confere.js', 'start', '--host=browser', ...options]
    const kiosk = spawn(process.execPath, args, { stdio: 'inherit' })
    const stopped = once(kiosk, 'exit')
    await changed
    kiosk.kill()
    // An editor often writes a file in several steps.
    await Promise.all([stopped, pause(200)])
  }
}

const { binary, problem } = await findElectron()
if (binary) {
  const env = { ...process.env, ELECTRON_EXEC_PATH: binary }
  spawnSync(process.execPath, [VITE, 'dev', '--watch', '--', ...options], { stdio: 'inherit', env })
} else {
  console.error(problem)
  await followInBrowserHost()
}
