import type { Page } from '@playwright/test'
import { violationsOn } from '../support/axe.ts'
import { expect, test } from '../support/e2e.ts'
import { TOURS } from '../support/scenes.ts'
import { scenesOf, type Look } from '../support/stage.ts'

/** Portuguese and Indonesian run longest, so they get the smallest screen too. */
const size = { width: 1024, height: 768 }
const LOOKS: Look[] = [
  { language: 'pt-BR', theme: 'light', size },
  { language: 'id', theme: 'dark', size }
]

/** Controls that run off the side of the screen, or whose words do not fit in them. */
function clippedOn(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>('button, h1, h2, label, legend, dt, dd')]
      .filter((each) => each.checkVisibility() && !each.closest('.visually-hidden, table'))
      .filter(
        (each) =>
          each.scrollWidth > each.clientWidth + 1 || each.getBoundingClientRect().right > innerWidth
      )
      .map((each) => `clipped: ${each.textContent}`)
  )
}

/** Nothing need have the focus, but whatever has it must show it, itself or on the box around it. */
function unseenFocusOn(page: Page) {
  return page.evaluate(() => {
    const focused = document.querySelector(':focus-visible:not(dialog)')
    const isRinged = (each: Element | null) =>
      each && getComputedStyle(each).outlineStyle !== 'none'
    return !focused || isRinged(focused) || isRinged(focused.parentElement)
      ? []
      : [`no ring: ${focused.outerHTML}`]
  })
}

for (const [name, tour] of Object.entries(TOURS)) {
  for (const look of LOOKS) {
    test(`${name} in ${look.language}, ${look.theme}: axe finds nothing, and nothing is clipped`, async ({
      kiosk
    }, { project }) => {
      test.skip(project.name === 'electron', 'Both hosts show the same page')
      test.slow()
      const faults = []
      for await (const scene of scenesOf(kiosk, tour, look)) {
        for (const find of [violationsOn, clippedOn, unseenFocusOn])
          faults.push(...(await find(kiosk.page)).map((fault) => `${scene}: ${fault}`))
      }
      expect(faults).toEqual([])
    })
  }
}
