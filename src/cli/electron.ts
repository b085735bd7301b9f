import { spawn, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import type { StartOptions } from '../main/options.ts'

const PACKAGE_ROOT = join(import.meta.dirname, '../..')
const DOWNLOAD_MS = 5 * 60 * 1000

/** A failure this early is a missing library or sandbox, not something that the clerk did. */
const STARTING_MS = 5000

/** The binary that `CONFERE_ELECTRON` names, or the `electron` package's, fetched on first use. */
export function findElectron(): string | undefined {
  if (process.env.CONFERE_ELECTRON) return process.env.CONFERE_ELECTRON
  // In a process of its own, since a failed download is reported with a page of stack trace.
  const { status, stdout } = spawnSync(process.execPath, ['--print', 'require("electron")'], {
    cwd: PACKAGE_ROOT,
    encoding: 'utf8',
    timeout: DOWNLOAD_MS
  })
  return status === 0 ? stdout.trim().split('\n').at(-1) : undefined
}

function argumentsFor(options: StartOptions): string[] {
  const { data, desk, lang, scanner, cardReader, demo, kiosk } = options
  const values = Object.entries({ data, desk, lang, scanner, 'card-reader': cardReader })
  return [
    PACKAGE_ROOT,
    ...values.flatMap(([name, value]) => (value ? [`--${name}=${value}`] : [])),
    ...(demo ? ['--demo'] : []),
    ...(kiosk ? ['--kiosk'] : []),
    // Electron will not start as root with Chromium's sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])
  ]
}

export function runElectron(
  binary: string,
  options: StartOptions
): Promise<'closed' | 'failed' | 'never-started'> {
  const began = Date.now()
  // Editors built on Electron set this, and it would turn the binary into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const electron = spawn(binary, argumentsFor(options), { stdio: 'inherit', env })
  const stop = (): boolean => electron.kill()
  process.on('SIGINT', stop).on('SIGTERM', stop)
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
