import { app, protocol, session, type Session } from 'electron'
import { loadPage, PAGE_FOLDER } from '../page.ts'

/** Vite's server under `npm run dev`, and otherwise the bundle. */
export function pageAddress(): string {
  const development = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL
  return development ? new URL(development).href : 'app://confere/'
}

/** What has to be done before Electron is ready. */
export function lockDownApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true } }
  ])
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => {
      event.preventDefault()
    })
    contents.on('will-navigate', (event) => {
      if (event.url !== pageAddress()) event.preventDefault()
    })
  })
}

/** A session held in memory, so that nothing on screen reaches the disk by way of Chromium. */
export function lockedDownSession(): Session {
  const kiosk = session.fromPartition('confere')
  const page = loadPage(PAGE_FOLDER, "'none'")
  kiosk.setPermissionRequestHandler((_contents, _permission, decide) => {
    decide(false)
  })
  kiosk.setPermissionCheckHandler(() => false)
  kiosk.setSpellCheckerEnabled(false)
  kiosk.protocol.handle('app', (request) => {
    const { host, pathname } = new URL(request.url)
    const file = host === 'confere' ? page.get(pathname) : undefined
    return file
      ? new Response(file.body, { headers: file.headers })
      : new Response(null, { status: 404 })
  })
  return kiosk
}
