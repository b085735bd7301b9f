import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { log } from '../../log.ts'
import type { Station } from '../../station.ts'
import type { BrowserHost } from './server.ts'

/** A window that fails this early would only fail again. */
const STARTING_MS = 5000

/** How long a window may have no page. A slow computer needs most of this to start one. */
const PATIENCE_SECONDS = 15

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

  let checksUnanswered = 0

  function close(): void {
    current?.close()
    current = undefined
  }

  function open(): void {
    checksUnanswered = 0
    close()
    const began = Date.now()
    const window = (current = openAppWindow(chromium, host.newLaunchAddress(), station.isKiosk))
    void window.ended.then((how) => {
      if (window !== current) return
      current = undefined
      if (how === 'failed' && Date.now() - began < STARTING_MS) keeping.onFailed()
      else if (station.isKiosk || how === 'failed') open()
      else keeping.onClosed()
    })
  }

  // A crashed page leaves its window open and empty. Main holds its work, so a new one loses nothing.
  setInterval(() => {
    checksUnanswered = host.pages() > 0 ? 0 : checksUnanswered + 1
    if (!current || checksUnanswered < PATIENCE_SECONDS) return
    log('page-crashed')
    open()
  }, 1000).unref()

  station.listen((event) => {
    if (event.type === 'kiosk') open()
  })
  open()
  return close
}
