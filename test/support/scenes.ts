/** Every screen and dialog, and how to reach it in any language. For screenshots and for axe. */
import type { Page } from '@playwright/test'
import type { Translate } from '../../src/shared/messages/translate.ts'
import { key } from './clerk.ts'

export interface Stage {
  page: Page
  t: Translate
  /** Presses keys in turn, giving the page time to answer each. */
  press: (...keys: string[]) => Promise<void>
  type: (...texts: string[]) => Promise<void>
  click: (name: string) => Promise<void>
}

export function stageOf(page: Page, t: Translate): Stage {
  const settle = () => page.waitForTimeout(120)
  return {
    page,
    t,
    press: async (...keys) => {
      for (const each of keys) await page.keyboard.press(each).then(settle)
    },
    type: async (...texts) => {
      for (const text of texts) await key(page, text).then(settle)
    },
    click: (name) => page.getByRole('button', { name }).last().click().then(settle)
  }
}

/** A tour runs on one station, and each scene starts where the last one ended. */
export interface Tour {
  args: string[]
  scenes: Record<string, (stage: Stage) => Promise<unknown>>
}

export const TOURS: Record<string, Tour> = {
  empty: {
    args: ['--scanner', '/dev/ttyUSB9'],
    scenes: {
      welcome: async () => undefined,
      'checkout-empty': ({ type }) => type('Corner Shop'),
      'sales-empty': ({ press }) => press('Alt+w'),
      'clinic-empty': ({ press }) => press('Alt+2'),
      'bank-empty': ({ press }) => press('Alt+3')
    }
  },
  tools: {
    args: ['--demo'],
    scenes: {
      'tools-empty': ({ click, t }) => click(t('frame.tools')),
      'tools-check': ({ type }) => type('18.781.203/0001-29'),
      'tools-complete': ({ press, type }) => press('Alt+w').then(() => type('789123456789')),
      'tools-generate': ({ press }) => press('Alt+e'),
      'tools-weekday': ({ press, type }) => press('Alt+r').then(() => type('07092030'))
    }
  },
  demo: {
    args: ['--demo'],
    scenes: {
      checkout: async ({ click, t }) => {
        for (const sample of [
          'item',
          'item',
          'scaleLabel',
          'item',
          'item',
          'mistypedItem'
        ] as const)
          await click(t(`demo.${sample}`))
      },
      unknown: ({ click, t }) => click(t('demo.unknownItem')),
      'new-item': ({ press }) => press('F2'),
      cash: ({ press }) => press('Escape', 'F8'),
      card: ({ press }) => press('Escape', 'F9'),
      swiped: ({ click, t }) => click(t('demo.swipe')),
      change: ({ press, type }) => press('Escape', 'F8').then(() => type('100')),
      sales: ({ press }) => press('Alt+w'),
      clinic: ({ press, type }) => press('Alt+2').then(() => type('14633398945')),
      bank: ({ press, type }) =>
        press('Alt+3').then(() =>
          type('18781203000128', 'Armazém Central', '237', '1425-7', '0301357-0')
        )
    }
  }
}
