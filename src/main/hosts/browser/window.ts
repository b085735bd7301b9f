import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface AppWindow {
  /** Whether the clerk closed it, as opposed to its failing. */
  readonly ended: Promise<'closed' | 'failed'>
  readonly close: () => void
}

/** A Chromium window with no browser around it. Its profile is thrown away, so it keeps nothing. */
export function openAppWindow(chromium: string, address: string, kiosk: boolean): AppWindow {
  const profile = mkdtempSync(join(tmpdir(), 'confere-window-'))
  const flags = [
    `--app=${address}`,
    `--user-data-dir=${profile}`,
    kiosk ? '--kiosk' : '--window-size=1280,860',
    '--no-first-run',
    '--no-default-browser-check',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-features=Translate',
    '--autoplay-policy=no-user-gesture-required',
    // Chromium will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])
  ]
  const browser = spawn(chromium, flags, { stdio: 'ignore' })
  const ended = new Promise<'closed' | 'failed'>((resolve) => {
    browser.on('error', () => {
      resolve('failed')
    })
    browser.on('exit', (code) => {
      resolve(code === 0 ? 'closed' : 'failed')
    })
  }).finally(() => {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  })
  return { ended, close: () => browser.kill() }
}
