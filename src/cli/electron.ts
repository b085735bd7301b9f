import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { argumentsFor, sandboxFlags, type StartOptions } from '../main/station/options.ts'

const PACKAGE_ROOT = join(import.meta.dirname, '../..')

/** A failure this early is a missing library or sandbox, not something that the clerk did. */
const STARTING_MS = 5000

export function runElectron(
  binary: string,
  options: StartOptions
): Promise<'closed' | 'failed' | 'never-started'> {
  const began = Date.now()
  // Editors built on Electron set this, and it would turn the binary into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const electron = spawn(binary, [PACKAGE_ROOT, ...argumentsFor(options), ...sandboxFlags()], {
    stdio: 'inherit',
    env
  })
  const stop = (): boolean => electron.kill()
  process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop)
  return new Promise((resolve) => {
    electron.on('error', () => {
      resolve('never-started')
    })
    electron.on('exit', (code) => {
      if (code === 0 || electron.killed) resolve('closed')
      else resolve(Date.now() - began < STARTING_MS ? 'never-started' : 'failed')
    })
  })
}
