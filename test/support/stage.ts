/** How a tour of the screens is played, in any language. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import type { Language } from '../../src/shared/language.ts'
import { voiceOf, type Translate } from '../../src/shared/messages/translate.ts'
import type { DemoSample } from '../../src/shared/office/calls/station.ts'
import { chooseFile, key } from './clerk.ts'
import type { Kiosk } from './kiosk.ts'

export interface Stage {
  page: Page
  kiosk: Kiosk
  /** For what a scene has started. */
  atEnd: (stop: () => unknown) => void
  t: Translate
  /** Presses keys in turn, giving the page time to answer each. */
  press: (...keys: string[]) => Promise<void>
  type: (...texts: string[]) => Promise<void>
  click: (name: string) => Promise<void>
  choose: (csv: string) => Promise<void>
  /** Presses the demo panel's buttons. */
  send: (...samples: DemoSample[]) => Promise<void>
}

function stageOf(kiosk: Kiosk, t: Translate, stops: (() => unknown)[]): Stage {
  const { page } = kiosk
  const settle = () => page.waitForTimeout(120)
  const click = (name: string) => page.getByRole('button', { name }).last().click().then(settle)
  return {
    page,
    kiosk,
    t,
    atEnd: (stop) => void stops.unshift(stop),
    press: async (...keys) => {
      for (const each of keys) await page.keyboard.press(each).then(settle)
    },
    type: async (...texts) => {
      for (const text of texts) await key(page, text).then(settle)
    },
    click,
    choose: (csv) => chooseFile(page, 'fornecedor.csv', csv).then(settle),
    send: async (...samples) => {
      for (const sample of samples) await click(t(`sample.${sample}`))
    }
  }
}

export interface Look {
  language: Language
  theme: 'light' | 'dark'
  size: { width: number; height: number }
}

/** A tour runs on one station, and each scene starts where the last one ended. */
export interface Tour {
  args: string[]
  /** What its data folder holds beforehand. */
  files?: Record<string, string>
  scenes: Record<string, (stage: Stage) => Promise<unknown>>
}

/** Starts a tour's station, and shows each of its scenes in turn. */
export async function* scenesOf(kiosk: Kiosk, { args, files = {}, scenes }: Tour, look: Look) {
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(kiosk.data, name), content)
  const page = await kiosk.start(...args, '--lang', look.language)
  await page.setViewportSize(look.size)
  await page.emulateMedia({ colorScheme: look.theme, reducedMotion: 'reduce' })
  const stops: (() => unknown)[] = []
  try {
    for (const [name, show] of Object.entries(scenes)) {
      await show(stageOf(kiosk, voiceOf(look.language).t, stops))
      yield name
    }
  } finally {
    for (const stop of stops) await stop()
  }
}
