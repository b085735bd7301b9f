import open from 'open'
import { findChromium } from '../main/hosts/browser/find-chromium.ts'
import { serve, type BrowserHost } from '../main/hosts/browser/server.ts'
import { openAppWindow } from '../main/hosts/browser/window.ts'
import { PAGE_FOLDER } from '../main/hosts/page.ts'
import type { StartOptions } from '../main/options.ts'
import { openStation, type Station } from '../main/station.ts'
import { Failure } from './exit.ts'

async function listen(station: Station, port: number): Promise<BrowserHost> {
  try {
    return await serve(station, port, PAGE_FOLDER)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error
    const why =
      code === 'EADDRINUSE' ? 'is in use by another program' : 'may not be opened by this user'
    throw new Failure(`Port ${port} ${why}. Choose another with --port, or leave --port out.`)
  }
}

/** Closing the window stops the station, as it does in Electron. */
function showPage(host: BrowserHost, kiosk: boolean, stop: () => void): () => void {
  const sayUnopened = (): void => {
    console.error('No window could be opened. Open the address in a browser.')
  }
  const chromium = findChromium()
  if (!chromium) {
    open(host.launchAddress).catch(sayUnopened)
    return () => undefined
  }
  const window = openAppWindow(chromium, host.launchAddress, kiosk)
  void window.ended.then((how) => {
    ;(how === 'closed' ? stop : sayUnopened)()
  })
  return window.close
}

/** Runs until the window is closed or the process is told to stop. */
export async function runBrowserHost(options: StartOptions): Promise<void> {
  const station = openStation(options)
  try {
    const host = await listen(station, options.port)
    let closeWindow: (() => void) | undefined
    await new Promise<void>((stop) => {
      process.on('SIGINT', stop).on('SIGTERM', stop)
      console.error('Confere is running at this address. Ctrl+C stops it.')
      console.log(host.address)
      if (options.open) closeWindow = showPage(host, options.kiosk ?? false, stop)
    })
    closeWindow?.()
    await host.close()
  } finally {
    await station.close()
  }
}
