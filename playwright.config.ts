import { defineConfig } from '@playwright/test'
import { findChromium } from './src/main/hosts/browser/find-chromium.ts'
import { BROWSER_FLAGS } from './test/support/kiosk.ts'

export default defineConfig({
  testDir: 'test/e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 10_000 },
  use: {
    actionTimeout: 20_000,
    launchOptions: { executablePath: findChromium(), args: BROWSER_FLAGS }
  },
  // The same specs run under both hosts. A project's name tells the fixture which to start.
  projects: [{ name: 'browser' }, { name: 'electron' }]
})
