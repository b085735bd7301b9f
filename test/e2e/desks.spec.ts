import { box, button, entries, expectReady, key, lines, setUp, total } from '../support/clerk.ts'
import { expect, test } from '../support/e2e.ts'
import { bytesUnder } from '../support/folders.ts'
import { CARD, COFFEE, MISTYPED_COFFEE, SWIPE } from '../support/samples.ts'

test('bytes on a serial line become a sale that is there after a restart', async ({
  kiosk,
  plugIn
}) => {
  const scanner = await plugIn()
  let page = await kiosk.start('--demo', '--scanner', scanner.path)
  await expectReady(page, 'Scanner')
  scanner.send(`${COFFEE}\r`)
  await expect(lines(page)).toHaveText([/Café torrado 500 g/])
  scanner.send(`${MISTYPED_COFFEE}\r`)
  await expect(page.getByRole('alert')).toContainText('check digit does not match')
  await expect(total(page)).toHaveText('R$ 18,90')
  await page.keyboard.press('Escape')
  await page.keyboard.press('F8')
  await key(page, '20')
  await expect(page.getByRole('status', { name: 'Change' })).toHaveText('R$ 1,10')

  page = await kiosk.restart()
  await page.keyboard.press('Alt+w')
  await expect(entries(page, 'Sales').first()).toContainText('R$ 18,90')
})

test('a swipe leaves only the brand and the last four digits', async ({ kiosk, plugIn }) => {
  const reader = await plugIn()
  const page = await kiosk.start('--demo', '--card-reader', reader.path)
  await expectReady(page, 'Card reader')
  await key(page, COFFEE)
  await expect(lines(page)).toHaveCount(1)
  reader.send(SWIPE)
  await expect(page.getByText('Visa ending in 1111')).toBeVisible()
  await button(page, 'Debit').click()
  await expect(page.getByText(/Sale \d+ saved/)).toBeVisible()
  const everything = bytesUnder(kiosk.data).toString('latin1') + kiosk.output + kiosk.sentToPage
  expect(everything).toContain('"lastFour":"1111"')
  expect(everything).not.toContain(CARD.slice(0, 12))
  expect(everything).not.toContain('SILVA')
})

test('a port that cannot be opened is explained, and typing still works', async ({ kiosk }) => {
  const page = await kiosk.start('--demo', '--scanner', `${kiosk.data}/no-such-port`)
  await expect(page.getByText(/there is no port at .*no-such-port/)).toBeVisible()
  await key(page, COFFEE)
  await expect(total(page)).toHaveText('R$ 18,90')
})

test('the first screen offers the demo, whose panel shows the point', async ({ kiosk }) => {
  const page = await kiosk.start()
  await button(page, 'Try the demo').click()
  await button(page, 'Good scan').click()
  await expect(lines(page)).toHaveText([/Café torrado/])
  await button(page, 'Mistyped').click()
  await expect(page.getByRole('alert')).toContainText('Mistyped')
  await button(page, 'Leave the demo').click()
  await expect(button(page, 'Open the station')).toBeVisible()
})

test('main refuses an invalid ID whatever the page sends', async ({ kiosk }) => {
  await setUp(await kiosk.start())
  const patient = {
    key: crypto.randomUUID(),
    ids: [{ kind: 'cpf', number: '14633398945' }],
    name: 'Ana',
    birthDate: '2001-04-03',
    phone: ''
  }
  expect(await kiosk.call('patients.save', patient)).toMatchObject({
    refusal: { code: 'invalidNumber' }
  })
  expect(await kiosk.call('patients.search', { query: '' })).toEqual({ ok: true, value: [] })
})

test('the caret stays put under the mask', async ({ kiosk }) => {
  const page = await kiosk.start('--demo', '--desk', 'bank')
  const field = box(page, 'CPF or CNPJ')
  await field.pressSequentially('1463398954', { delay: 80 })
  await expect(field).toHaveValue('146.339.895-4')
  await expect(page.getByRole('alert')).toHaveCount(0)
  await field.evaluate((input) => input.setSelectionRange(4, 4))
  await field.press('Backspace')
  await expect(field).toHaveValue('143.398.954')
  await field.pressSequentially('63', { delay: 80 })
  await expect(field).toHaveValue('146.333.989-54')
  await expect(page.getByText('CPF checks out')).toBeVisible()
})

test('the page has no way out but the bridge', async ({ kiosk }) => {
  const page = await kiosk.start('--demo')
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual([
    'undefined',
    'undefined'
  ])
  const ranInline = await page.evaluate(() => {
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = true' })
    )
    return 'ran' in window
  })
  expect(ranInline).toBe(false)
  await expect.poll(() => kiosk.pageErrors.splice(0).join()).toContain('Content Security Policy')
})
