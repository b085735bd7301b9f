import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Station } from '../../station.ts'
import type { BrowserHost } from './server.ts'

/** A window that fails this early would only fail again. */
const STARTING_MS = 5000

interface AppWindow {
  /** Whether the clerk closed it, as opposed to its failing. */
  readonly ended: Promise<'closed' | 'failed'>
  readonly close: () => void
}

/** A Chromium window with no browser around it. Its profile is thrown away, so it keeps nothing. */
function openAppWindow(chromium: string, address: string, kiosk: boolean): AppWindow {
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

interface Keeping {
  readonly isKiosk: boolean
  readonly onClosed: () => void
  readonly onFailed: () => void
}

/**
 * Closing the window stops the station, as in Electron, but in kiosk mode it opens again. Chromium
 * takes that mode only as it starts, so a change of mode is a new window.
 */
export function keepAppWindow(
  chromium: string,
  host: BrowserHost,
  station: Station,
  keeping: Keeping
): () => void {
  let current: AppWindow | undefined

  function close(): void {
    current?.close()
    current = undefined
  }

  function open(isKiosk: boolean): void {
    close()
    const began = Date.now()
    const window = (current = openAppWindow(chromium, host.newLaunchAddress(), isKiosk))
    void window.ended.then((how) => {
      if (window !== current) return
      if (how === 'failed' && Date.now() - began < STARTING_MS) keeping.onFailed()
      else if (isKiosk || how === 'failed') open(isKiosk)
      else keeping.onClosed()
    })
  }

  station.listen((event) => {
    if (event.type === 'kiosk') open(event.isKiosk)
  })
  open(keeping.isKiosk)
  return close
}
