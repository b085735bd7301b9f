/** Electron's entry. */
import { join } from 'node:path'
import { Command } from 'commander'
import { app, dialog, Menu } from 'electron'
import { lockDownApp } from './hosts/electron/lock-down.ts'
import { openWindow } from './hosts/electron/window.ts'
import { withStartOptions, type StartOptions } from './options.ts'
import { Station } from './station.ts'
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

  const station = new Station(options)
  const window = openWindow(station)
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
  app.on('window-all-closed', () => {
    app.quit()
  })
}

start(parseOptions()).catch((error: unknown) => {
  console.error(error)
  dialog.showErrorBox('Confere', error instanceof Error ? error.message : String(error))
  app.exit(1)
})
