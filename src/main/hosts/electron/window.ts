import { join } from 'node:path'
import { app, BrowserWindow, ipcMain } from 'electron'
import { IPC_CALL, IPC_EVENT } from '../../../shared/bridge.ts'
import type { Station } from '../../station.ts'
import { lockedDownSession, pageAddress } from './lock-down.ts'

function connect({ webContents }: BrowserWindow, station: Station): () => void {
  ipcMain.handle(IPC_CALL, ({ sender, senderFrame }, name: unknown, input: unknown) => {
    const isOurPage =
      sender === webContents && senderFrame?.parent === null && senderFrame.url === pageAddress()
    if (!isOurPage) throw new Error('Only the kiosk’s own page may call the station')
    return station.call(name, input)
  })
  return station.listen((event) => {
    if (!webContents.isDestroyed()) webContents.send(IPC_EVENT, event)
  })
}

/** In kiosk mode the window cannot be closed, until a manager leaves it or the system shuts down. */
function followKioskMode(window: BrowserWindow, station: Station, atFirst: boolean): () => void {
  let isKiosk = atFirst
  app.on('before-quit', () => (isKiosk = false))
  window.on('close', (event) => {
    if (isKiosk) event.preventDefault()
  })
  return station.listen((event) => {
    if (event.type === 'kiosk') window.setKiosk((isKiosk = event.isKiosk))
  })
}

export function openWindow(station: Station, kiosk: boolean): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Confere',
    width: 1280,
    height: 800,
    minWidth: 1024,
    minHeight: 700,
    useContentSize: true,
    kiosk,
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/index.cjs'),
      session: lockedDownSession(),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // Scans must be taken, and heard, while another window is in front.
      backgroundThrottling: false
    }
  })
  window.once('closed', connect(window, station))
  window.once('closed', followKioskMode(window, station, kiosk))
  window.once('ready-to-show', () => {
    window.show()
  })
  void window.loadURL(pageAddress())
  return window
}
