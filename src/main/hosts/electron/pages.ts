/** An office printer is given a page, drawn in a window that nobody sees. */
import { BrowserWindow, type Session } from 'electron'
import type { Printout } from '../../../shared/printout.ts'
import type { PagePrinting } from '../../devices/printers/page-printing.ts'
import { pageAddress } from './lock-down.ts'

/** A driver that never answers must not keep a window, and the jobs behind it, for ever. */
const PATIENCE_MS = 20_000

async function inHiddenWindow<Result>(
  session: Session,
  work: (window: BrowserWindow) => Promise<Result>
): Promise<Result> {
  const window = new BrowserWindow({ show: false, webPreferences: { session, sandbox: true } })
  try {
    return await work(window)
  } finally {
    window.destroy()
  }
}

async function print(
  window: BrowserWindow,
  deviceName: string,
  printout: Printout
): Promise<boolean> {
  await window.loadURL(`${pageAddress()}paper.html`)
  await window.webContents.executeJavaScript(`showPaper(${JSON.stringify(printout)})`)
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS, false).unref()
    window.webContents.print({ silent: true, deviceName, usePrinterDefaultPageSize: true }, resolve)
  })
}

export function pagePrinting(session: Session): PagePrinting {
  return {
    printers: () =>
      inHiddenWindow(session, async ({ webContents }) =>
        (await webContents.getPrintersAsync()).map(({ name }) => name)
      ),
    print: (printer, printout) =>
      inHiddenWindow(session, (window) => print(window, printer, printout)).catch(() => false)
  }
}
