/** The page as a clerk sees it: by its labels, in English. */
import { expect, type Page } from '@playwright/test'
import { PIN } from './samples.ts'

export const box = (page: Page, label: string | RegExp) => page.getByLabel(label, { exact: true })
export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true })
export const scanBox = (page: Page) => page.getByLabel(/^Scan/)
export const lines = (page: Page) =>
  page.getByRole('region', { name: 'Basket' }).getByRole('listitem')
export const total = (page: Page) => page.getByRole('status', { name: 'Total' })
export const entries = (page: Page, list: string) =>
  page.getByRole('region', { name: list }).getByRole('listitem')

/** Types at a person's pace, into whatever has the caret, and presses Enter after each text. */
export async function key(page: Page, ...texts: string[]) {
  for (const text of texts) {
    await page.locator('input:focus').waitFor()
    await page.keyboard.insertText(text)
    await page.keyboard.press('Enter')
  }
}

/** Answers a recheck that starts with a whole box. */
export async function again(page: Page, label: string, ...texts: string[]) {
  await expect(box(page, `${label}, once more`)).toBeFocused()
  await key(page, ...texts)
}

export async function expectReady(page: Page, ...devices: string[]) {
  for (const device of devices)
    await expect(page.getByRole('contentinfo')).toContainText(`${device}: ready`)
}

/** Takes a fresh station through its first screen. */
export async function setUp(page: Page, country = 'Brazil') {
  await box(page, 'Business name').fill('Corner Shop')
  await box(page, country).check()
  await box(page, 'Your name, as the first manager').fill('Dewi')
  await box(page, 'PIN').fill(PIN)
  await box(page, 'PIN again').fill(PIN)
  await button(page, 'Open the station').click()
  await button(page, 'Not now').click()
  await page.getByRole('navigation', { name: 'Desks' }).waitFor()
}

export async function signIn(page: Page, pin = PIN) {
  await expect(page.getByRole('radio').first()).toBeChecked()
  await key(page, pin)
  await page.getByRole('navigation', { name: 'Desks' }).waitFor()
}

/** Presses a key, and waits for the box that should then have the caret. */
export async function press(page: Page, keys: string, label: string | RegExp) {
  await page.keyboard.press(keys)
  await expect(box(page, label).last()).toBeFocused()
}

export function chooseFile(page: Page, name: string, content: string | Buffer) {
  return page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) })
}

/** Returns whether the page left the paste to the box. */
export function paste(page: Page, text: string) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text', text)
    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })
    return document.activeElement!.dispatchEvent(event)
  }, text)
}
