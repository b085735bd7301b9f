import { test as base, expect } from '@playwright/test'
import { electronBinary, Kiosk } from './kiosk.ts'
import { SerialLine } from './serial-line.ts'

export { expect }

const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

export const test = base.extend<{ kiosk: Kiosk; plugIn: () => Promise<SerialLine> }>({
  kiosk: async ({ browser }, use, { project }) => {
    const inElectron = project.name === 'electron'
    base.skip(inElectron && !electronBinary(), 'No Electron binary: name one in CONFERE_ELECTRON')
    base.skip(inElectron && !hasDisplay, 'Electron needs a display: run under xvfb-run')
    const kiosk = new Kiosk(inElectron ? undefined : browser)
    await use(kiosk)
    await kiosk.dispose()
    expect(kiosk.pageErrors).toEqual([])
  },

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  plugIn: async ({}, use) => {
    base.skip(process.platform === 'win32', 'Windows has no pseudo-terminals')
    const lines: SerialLine[] = []
    await use(async () => {
      lines.push(await new SerialLine().plugIn())
      return lines.at(-1)!
    })
    await Promise.all(lines.map((line) => line.dispose()))
  }
})
