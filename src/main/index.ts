/** Electron's entry. */
import { join } from 'node:path'
import { Command } from 'commander'
import { app, dialog, Menu } from 'electron'
import { openDisplay } from './hosts/electron/display.ts'
import { lockDownApp, lockedDownSession } from './hosts/electron/lock-down.ts'
import { menuFor } from './hosts/electron/menu.ts'
import { pagePrinting } from './hosts/electron/pages.ts'
import { openWindow } from './hosts/electron/window.ts'
import { keepSecondScreen } from './hosts/second-screen.ts'
import { sandboxFlags, withStartOptions, type StartOptions } from './station/options.ts'
import { Station } from './station/station.ts'
import { makePrivate } from './store/folder.ts'

function parseOptions(): StartOptions {
  // Chromium's own switches arrive in the same list.
  return withStartOptions(new Command('confere'))
    .allowUnknownOption()
    .allowExcessArguments()
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse(process.argv.slice(1), { from: 'user' })
    .opts()
}

/** An AppImage runs from a folder that is gone when it ends, and names its own file in a variable. */
function ownCommand(): string[] {
  if (app.isPackaged) return [process.env.APPIMAGE ?? process.execPath]
  return [process.execPath, app.getAppPath(), ...sandboxFlags()]
}

async function start(options: StartOptions): Promise<void> {
  makePrivate(options.data)
  // The single-instance lock lives in this folder, so there is one instance for each data folder.
  app.setPath('userData', join(options.data, 'electron'))
  if (!app.requestSingleInstanceLock()) {
    app.quit()
    return
  }
  lockDownApp()
  Menu.setApplicationMenu(null)
  await app.whenReady()

  // The kiosk's window decides when to quit, and a printer's hidden one does not.
  app.on('window-all-closed', () => undefined)
  const session = lockedDownSession()
  const station = new Station(options, { command: ownCommand(), pages: pagePrinting(session) })
  const window = openWindow(station, session)
  window.once(
    'closed',
    keepSecondScreen(station, () => openDisplay(station, session, window))
  )
  const menu = menuFor(process.platform, () => window.close())
  if (menu) Menu.setApplicationMenu(Menu.buildFromTemplate(menu))
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  app.once('will-quit', (event) => {
    event.preventDefault()
    void station.close().finally(() => {
      app.exit()
    })
  })
  window.once('closed', () => app.quit())
}

start(parseOptions()).catch((error: unknown) => {
  console.error(error)
  dialog.showErrorBox('Confere', error instanceof Error ? error.message : String(error))
  app.exit(1)
})
