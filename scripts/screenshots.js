// Photographs the built product: the scenes or tours that are named, or those in the docs, or --all.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from '@playwright/test'
import { findChromium } from '../src/main/hosts/browser/find-chromium.ts'
import { BROWSER_FLAGS, Kiosk } from '../test/support/kiosk.ts'
import { TOURS } from '../test/support/scenes.ts'
import { scenesOf } from '../test/support/stage.ts'

const IN_DOCS = ['checkout', 'near', 'bank-mistyped', 'recheck', 'danfe']

const { values: options, positionals: named } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    out: { type: 'string', default: 'docs/screenshots' },
    lang: { type: 'string', default: 'en' },
    size: { type: 'string', default: '1280x800' },
    theme: { type: 'string', default: 'light' }
  }
})
const [width, height] = options.size.split('x').map(Number)
const look = { language: options.lang, theme: options.theme, size: { width, height } }
const isWanted = (name) => options.all || (named.length > 0 ? named : IN_DOCS).includes(name)

mkdirSync(options.out, { recursive: true })
const browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_FLAGS })
for (const [tour, details] of Object.entries(TOURS)) {
  if (!isWanted(tour) && !Object.keys(details.scenes).some(isWanted)) continue
  const kiosk = new Kiosk(browser)
  try {
    for await (const name of scenesOf(kiosk, details, look)) {
      if (isWanted(name) || isWanted(tour))
        await kiosk.page.screenshot({ path: join(options.out, `${name}.png`) })
    }
    for (const error of kiosk.pageErrors) console.error(error)
  } finally {
    await kiosk.dispose()
  }
}
await browser.close()
