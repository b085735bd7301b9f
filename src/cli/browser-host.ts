import { findChromium } from '../main/hosts/browser/find-chromium.ts'
import { serve, type BrowserHost } from '../main/hosts/browser/server.ts'
import { keepAppWindow, openDisplayWindow } from '../main/hosts/browser/window.ts'
import { PAGE_FOLDER } from '../main/hosts/page.ts'
import { keepSecondScreen } from '../main/hosts/second-screen.ts'
import type { StartOptions } from '../main/station/options.ts'
import { Station } from '../main/station/station.ts'
import { voiceOf } from '../shared/messages/translate.ts'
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

/** Returns a function that closes the window. */
function showPage(host: BrowserHost, station: Station, onClosed: () => void): () => void {
  const onFailed = (): void =>
    console.error('No window could be opened. Open the address in a browser.')
  const chromium = findChromium()
  if (chromium) return keepAppWindow(chromium, host, station, { onClosed, onFailed })
  import('open').then(({ default: open }) => open(host.newLaunchAddress())).catch(onFailed)
  return () => undefined
}

function showDisplay(host: BrowserHost, opensWindow: boolean): { close: () => void } {
  const chromium = opensWindow && findChromium()
  if (chromium) return openDisplayWindow(chromium, host)
  console.error(`The second screen is at ${host.displayAddress}`)
  return { close: () => undefined }
}

/** Runs until the window is closed or the process is told to stop. */
export async function runBrowserHost(options: StartOptions): Promise<void> {
  // With no window of its own, there would be nothing to see at login.
  const command = options.open
    ? [process.execPath, process.argv[1] ?? '', '--host=browser']
    : undefined
  const station = new Station(options, { command })
  try {
    const host = await listen(station, options.port)
    const closeDisplay = keepSecondScreen(station, () => showDisplay(host, options.open))
    let closeWindow: (() => void) | undefined
    await new Promise<void>((stop) => {
      process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop)
      console.error('Confere is running at this address. Ctrl+C stops it.')
      console.log(host.address)
      if (station.closure) console.error(voiceOf('en').t(`refusal.data-${station.closure}`))
      if (options.open) closeWindow = showPage(host, station, stop)
    })
    closeDisplay()
    closeWindow?.()
    await host.close()
  } finally {
    await station.close()
  }
}
