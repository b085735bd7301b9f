import { violationsOn } from '../support/axe.ts'
import { box, button, entries, key, lines, press, setUp, total } from '../support/clerk.ts'
import { expect, test } from '../support/e2e.ts'
import { wedge } from '../support/wedge.ts'

const [SOAP, BEER, COFFEE_CASE] = ['7891234567901', '7895550500536', '17891234567892']

test('the customer sees offers, the Pix code and the change, on a screen that can make no call', async ({
  kiosk
}) => {
  const page = await kiosk.start('--demo')
  const display = await kiosk.secondScreen('checkout')
  await expect(display.getByText('Welcome')).toBeVisible()
  expect(await display.evaluate(() => 'confere' in window)).toBe(false)

  await page.bringToFront()
  for (const code of [SOAP, SOAP, SOAP, BEER]) await wedge(page, `${code}\r`)
  await expect(lines(page)).toHaveText([/3 for the price of 2/, /18\+/])
  await expect(display.getByRole('main')).toContainText(
    /3 for the price of 2.*You saved\s*R\$\s2,50/s
  )
  await expect(total(display)).toHaveText('R$ 8,99')

  await page.keyboard.press('F10')
  await expect(page.getByRole('dialog')).toContainText('Born on or before')
  await press(page, 'F5', 'Amount')
  await expect(display.getByRole('img')).toHaveAttribute(
    'data-code',
    (await page.locator('[data-code]').getAttribute('data-code'))!
  )
  expect(await violationsOn(display)).toEqual([])
  await page.keyboard.press('Escape')
  await expect(display.getByRole('img')).toHaveCount(0)
  await press(page, 'F8', 'Cash received')
  await key(page, '10')
  await expect(display.getByRole('status', { name: 'Change' })).toHaveText('R$ 1,01')
})

test('quick keys work by touch and by keyboard, and a price check sells nothing', async ({
  kiosk
}) => {
  const page = await kiosk.start('--demo')
  await button(page, 'Quick keys').click()
  await button(page, 'Padaria').click()
  await button(page, /^Coxinha/).click()
  await expect(lines(page)).toHaveText([/Coxinha/])
  await page.keyboard.press('Alt+k')
  await button(page, /^Encomenda/).waitFor()
  await press(page, '3', 'Price')
  await key(page, '35')
  await expect(total(page)).toHaveText('R$ 42,50')

  await press(page, 'Alt+v', 'Name, barcode or PLU')
  await wedge(page, `${COFFEE_CASE}\r`)
  await expect(page.getByRole('dialog')).toContainText(/12: R\$\s226,80/)
  await page.keyboard.press('Escape')
  await expect(box(page, /^Scan/)).toBeFocused()
  await key(page, '2*cv-4')
  await expect(lines(page)).toHaveText([/Coxinha/, /Encomenda/, /2,000 m/])
})

test('a delivery is scanned in, and a new offer wants its label and then applies', async ({
  kiosk
}) => {
  const page = await kiosk.start('--demo')
  await page.keyboard.press('Alt+7')
  await entries(page, 'Low stock').first().waitFor()
  for (const code of [COFFEE_CASE, COFFEE_CASE, BEER]) await wedge(page, `${code}\r`)
  await expect(entries(page, 'Scanned so far')).toHaveText([/Cerveja.*1$/s, /Café.*24$/s])
  await press(page, 'F8', 'Note')
  await key(page, 'NF 123')
  await expect(page.getByText('Nothing scanned yet')).toBeVisible()

  await page.keyboard.press('Alt+w')
  await press(page, 'F2', 'Special price')
  await wedge(page, `${BEER}\r`)
  await expect(page.getByRole('dialog')).toContainText('Cerveja')
  await box(page, 'Price').fill('2,99')
  await page.keyboard.press('F8')
  await expect(entries(page, 'Offers').first()).toContainText('Cerveja')
  await page.keyboard.press('Alt+e')
  await expect(entries(page, 'Labels to print').filter({ hasText: 'Cerveja' })).toContainText(
    '2,99'
  )
  await page.keyboard.press('Alt+1')
  await key(page, BEER)
  await expect(total(page)).toHaveText('R$ 2,99')
})

test('a fresh shop goes from a scale’s label to its first weighed sale', async ({ kiosk }) => {
  const page = await kiosk.start()
  await setUp(page)
  await wedge(page, '2014900002840\r')
  await button(page, 'It is a scale’s label').click()
  await button(page, /^PLU 149 R\$\s2,84/).click()
  await expect(button(page, 'It is a scale’s label')).toHaveCount(0)
  await press(page, 'F5', 'Name')
  await key(page, 'Banana', '6,99')
  await expect(lines(page)).toHaveText([/Banana.*0,406 kg.*2,84/s])
})
