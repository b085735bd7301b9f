import { pix } from '../../src/core/index.ts'
import {
  again,
  box,
  button,
  entries,
  expectReady,
  key,
  lines,
  press,
  scanBox,
  signIn,
  total
} from '../support/clerk.ts'
import { expect, test } from '../support/e2e.ts'
import { COFFEE, MISTYPED_COFFEE, PIN } from '../support/samples.ts'
import { wedge } from '../support/wedge.ts'

const SCAN = /^Scan/

test('a whole day by keyboard alone', async ({ kiosk }) => {
  const page = await kiosk.start()
  const says = (text: string | RegExp) => expect(page.getByText(text).first()).toBeVisible()
  const backAtTill = () => expect(scanBox(page)).toBeFocused()

  await test.step('set up, and take on a clerk', async () => {
    await expect(box(page, 'Business name')).toBeFocused()
    await key(page, 'Corner Shop', 'Dewi', PIN, PIN)
    await says('It cannot be recovered')
    await page.keyboard.press('Escape')
    await expect(box(page, 'Opening float')).toBeFocused()
    await press(page, 'Alt+6', 'Business name')
    await page.keyboard.press('Alt+w')
    await press(page, 'F2', 'Name')
    await key(page, 'Tama', '1357', '1357')
    await says('Tama')
    await press(page, 'Alt+1', 'Opening float')
    await press(page, 'Alt+l', 'PIN')
    await expect(box(page, 'Dewi')).toBeChecked()
    await page.keyboard.press('ArrowDown')
    await key(page, '1357')
    await expect(box(page, 'Opening float')).toBeFocused()
    await key(page, '100')
    await backAtTill()
  })

  async function approve(what: string | RegExp) {
    await expect(page.getByRole('dialog', { name: /must approve/ })).toContainText(what)
    await expect(box(page, 'Dewi')).toBeChecked()
    await key(page, PIN)
    await expect(page.getByRole('dialog')).toHaveCount(0)
  }

  await test.step('add an unknown item on the spot, with approval', async () => {
    await key(page, COFFEE)
    await says('Not in the catalogue')
    await press(page, 'F5', 'Name')
    await key(page, '<b>Café</b>', '18.90')
    await again(page, 'Barcode', COFFEE)
    await approve('Add or change an item')
    await expect(lines(page)).toHaveText([/<b>Café<\/b>.*18,90/])
    await backAtTill()
  })

  await test.step('mend a typo, multiply, find by name, discount, park and resume', async () => {
    await key(page, MISTYPED_COFFEE)
    await expect(page.getByRole('alert')).toContainText(/Mistyped.*Café/)
    await expect(total(page)).toHaveText('R$ 18,90')
    await page.keyboard.press('F5')
    await expect(total(page)).toHaveText('R$ 37,80')
    await key(page, '2*cafe')
    await expect(page.getByRole('dialog')).toContainText('Café')
    await page.keyboard.press('Enter')
    await expect(total(page)).toHaveText('R$ 75,60')
    await press(page, 'F3', 'Quantity')
    await key(page, '5')
    await backAtTill()
    await press(page, 'F4', 'Discount')
    await key(page, '20')
    await approve(/Change a line.*94,50\s+→\s+5 ×.*75,60/)
    await expect(total(page)).toHaveText('R$ 75,60')

    await page.keyboard.press('Alt+p')
    await says('Parked: 1')
    await key(page, COFFEE)
    await expect(lines(page)).toHaveCount(1)
    await page.keyboard.press('Delete')
    await says('Parked: 1')
    await page.keyboard.press('Alt+p')
    await page.keyboard.press('Enter')
    await expect(total(page)).toHaveText('R$ 75,60')
  })

  await test.step('a CPF on the receipt, and a split payment', async () => {
    await press(page, 'Alt+c', 'CPF or CNPJ')
    await key(page, '14633398945')
    await expect(page.getByRole('alert')).toContainText('Mistyped')
    await page.keyboard.press('Control+a')
    await key(page, '14633398954')
    await backAtTill()
    await press(page, 'F9', 'Amount')
    await key(page, '50')
    await says('Still to pay')
    await press(page, 'F8', 'Cash received')
    await key(page, '30')
    await expect(page.getByRole('status', { name: 'Change' })).toHaveText('R$ 4,40')
  })

  await test.step('a return against the receipt', async () => {
    await key(page, 'RC0000018')
    await expect(page.getByRole('region', { name: 'Receipt 1' })).toContainText(
      'CPF 146.333.989-54'
    )
    await press(page, 'F4', '<b>Café</b>')
    await wedge(page, `${COFFEE}\r`)
    await expect(box(page, '<b>Café</b>')).toHaveValue('1')
    await page.keyboard.press('F8')
    await approve(/Give a refund.*Debit R\$\s15,12/)
    await says('To give back: Debit R$ 15,12')
    await expect(entries(page, 'Sales')).toHaveCount(2)
  })

  await test.step('cash out, count and close', async () => {
    await page.keyboard.press('Alt+r')
    await says('The count is blind')
    await page.evaluate('window.print = () => { document.title = "printed" }; 0')
    await press(page, 'F4', 'Amount')
    await key(page, '20', 'Safe')
    await approve(/Take cash out.*20,00, Safe/)
    await expect(page).toHaveTitle('printed')
    await press(page, 'F8', 'Counted')
    await key(page, '105', '150')
    await says('differ')
    await page.keyboard.press('Control+a')
    await key(page, '105')
    await expect(box(page, 'Debit')).toBeFocused()
    await key(page, '34,88', '')
    await says('The drawer is R$ 0,60 short')
    await expect(page.getByRole('region', { name: 'Report' })).toContainText(
      /R\$\s60,48.*Typos stopped\s*2/
    )
  })
})

test('a sale by touch alone', async ({ kiosk }, { project }) => {
  const page = await kiosk.start('--demo')
  const touch = async (...names: (string | RegExp)[]) => {
    for (const name of names) {
      const front = page.locator('body, dialog').last()
      const target = front.getByRole('button', { name, exact: true }).last()
      const { width, height } = (await target.boundingBox())!
      expect(Math.min(width, height), String(name)).toBeGreaterThanOrEqual(44)
      // Playwright can give no touch screen to an Electron window.
      await (project.name === 'browser' ? target.tap() : target.click())
    }
  }
  await touch('2', 'Times', ...COFFEE, 'Enter')
  await expect(total(page)).toHaveText('R$ 37,80')
  await touch(...'149', 'Enter')
  await expect(box(page, 'Weight')).toBeFocused()
  await touch(...'1,5', 'Enter')
  await expect(lines(page)).toHaveCount(2)
  await touch('Find', 'On-screen keyboard', ...'ovos', /^Ovos brancos/, 'On-screen keyboard')
  await expect(total(page)).toHaveText('R$ 60,18')

  await touch('Pix', ...'10')
  const code = await page
    .getByRole('img', { name: /Pix QR code for R\$\s10,00/ })
    .getAttribute('data-code')
  expect(pix.check(code!)).toMatchObject({
    status: 'valid',
    notes: [{ centavos: 1000 }, { name: 'Mercado Boa Praca' }]
  })
  await touch('The money has arrived')
  await expect(page.getByText('Still to pay')).toBeVisible()
  await touch('Cash', /^R\$\s60,00/)
  await expect(page.getByRole('status', { name: 'Change' })).toHaveText('R$ 9,82')
})

test('a label is the same line by any way in, and keyed digits never join', async ({
  kiosk,
  plugIn
}) => {
  const scanner = await plugIn()
  const page = await kiosk.start('--demo', '--scanner', scanner.path)
  await expectReady(page, 'Scanner')
  const label = '2014900002840'
  await scanBox(page).pressSequentially(label, { delay: 130 })
  await page.keyboard.press('Enter')
  await key(page, label)
  await wedge(page, `${label}\r`)
  scanner.send(`${label}\r`)
  await expect(lines(page)).toHaveText(Array(4).fill(/Banana prata\s*0,406 kg.*2,84/))

  for (const count of [1, 2]) {
    scanner.send(`${COFFEE}\r`)
    await expect(lines(page).last()).toContainText(`${count} × R$`)
    await page.keyboard.press('2')
    await expect(scanBox(page)).toHaveValue('2')
  }
  await press(page, 'F3', 'Quantity')
  await wedge(page, `${COFFEE}\r`)
  await expect(page.getByText('1 scan waiting')).toBeVisible()
  await expect(box(page, 'Quantity')).toHaveValue('2')
})

test('killed outright, it comes back with the basket and what was paid on it', async ({
  kiosk
}) => {
  let page = await kiosk.start('--demo')
  await key(page, `3*${COFFEE}`)
  await expect(lines(page)).toHaveCount(1)
  await press(page, 'F9', 'Amount')
  await key(page, '50')
  await expect(page.getByText('Still to pay')).toBeVisible()
  page = await kiosk.restart('SIGKILL')
  await expect(page.getByRole('status', { name: 'Still to pay' })).toHaveText('R$ 6,70')
})

test('with no receipt printer, the print dialog gets the receipt and nothing else', async ({
  kiosk
}) => {
  const page = await kiosk.start('--demo')
  await page.evaluate('window.print = () => { document.title = "printed" }; 0')
  await page.keyboard.press('Alt+w')
  await button(page, 'Reprint').click()
  await expect(page).toHaveTitle('printed')
  await page.emulateMedia({ media: 'print' })
  expect(await page.locator('body').innerText()).toMatch(
    /^\s*Mercado Boa Praça[^]*COPY[^]*Includes tax at 18%[^]*DOCUMENTO FISCAL\s*$/
  )
})

test('leaving kiosk mode takes a manager', async ({ kiosk }) => {
  const page = await kiosk.start('--demo', '--kiosk')
  await press(page, 'Alt+l', 'PIN')
  await box(page, 'Tiago').check()
  await box(page, 'PIN').focus()
  await key(page, '1234')
  await expect(box(page, SCAN)).toBeFocused()
  await expect(page.getByRole('button', { name: 'Office' })).toHaveCount(0)
  await button(page, 'Leave kiosk mode').click()
  await expect(box(page, 'PIN')).toBeFocused()
  await page.keyboard.press('Escape')
  expect(await kiosk.call('station.state')).toMatchObject({ value: { isKiosk: true } })
  await button(page, 'Leave kiosk mode').click()
  await signIn(page, '1234')
  await expect(button(page, 'Leave kiosk mode')).toHaveCount(0)
})

test('a discount on everything never raises a line, and the sale can be cancelled', async ({
  kiosk
}) => {
  const page = await kiosk.start('--demo')
  await key(page, COFFEE)
  await expect(lines(page)).toHaveCount(1)
  await press(page, 'F4', 'Discount')
  await key(page, '50')
  await expect(scanBox(page)).toBeFocused()
  await key(page, '2014900002840')
  await expect(lines(page)).toHaveCount(2)
  await press(page, 'F4', 'Discount')
  await box(page, 'Per cent off everything').check()
  await box(page, 'Discount').fill('25')
  await page.keyboard.press('F8')
  await expect(lines(page)).toHaveText([/9,45$/, /2,13$/])
  for (const each of ['Alt+x', 'F8']) await page.keyboard.press(each)
  await expect(total(page)).toHaveText('R$ 0,00')
  await expect(scanBox(page)).toBeFocused()
})

test('a refusal that belongs to no box is said once', async ({ kiosk }) => {
  const page = await kiosk.start('--demo')
  await press(page, 'Alt+6', 'Business name')
  await box(page, 'Indonesia').check()
  await page.keyboard.press('F8')
  await expect(page.getByText('first close the shift')).toHaveCount(1)
})

test('Enter takes a new item through its codes before saving it', async ({ kiosk }) => {
  const page = await kiosk.start('--demo')
  await press(page, 'Alt+e', 'Name, barcode or PLU')
  await press(page, 'F2', 'Name')
  await key(page, 'Cenoura', '2,99', '153', '7891000000014')
  await again(page, 'Barcode', '7891000000014')
  await expect(page.getByRole('region', { name: 'Cenoura' })).toContainText(/7891000000014.*153/)
})

test('a typed code offers its neighbours, and asks which item is in the hand', async ({
  kiosk
}) => {
  const page = await kiosk.start('--demo')
  await key(page, '7891234569875')
  await expect(page.getByRole('alert')).toContainText(/Café torrado.*Add this item/)
  await press(page, 'Alt+n', 'Name')
  await key(page, 'Chá mate', '5,90')
  await again(page, 'Barcode', '7891234569875')
  await expect(lines(page)).toHaveText([/Chá mate/])
  await key(page, '2*7891234569875')
  await expect(page.getByRole('dialog')).toContainText(/Chá mate.*Café torrado/)
  await page.keyboard.press('F6')
  await expect(lines(page)).toHaveText([/Chá mate/, /Café torrado.*37,80/])
})

test('a long basket shows its newest line, and scrolls back to its first', async ({ kiosk }) => {
  const page = await kiosk.start('--demo')
  for (let grams = 101; grams <= 220; grams++)
    await kiosk.call('basket.scan', {
      key: crypto.randomUUID(),
      code: '149',
      quantity: `0,${grams}`
    })
  await page.reload()
  await expect(lines(page).last()).toContainText('0,220 kg')
  await expect(lines(page).last()).toBeInViewport()
  await page.setViewportSize({ width: 1920, height: 1080 })
  await expect(lines(page).last()).toBeInViewport()
  await page.getByRole('region', { name: 'Basket' }).evaluate((panel) => panel.scrollTo(0, 0))
  await expect(lines(page).first()).toContainText('0,101 kg')
  await expect(lines(page).first()).toBeInViewport()
  await key(page, COFFEE)
  await expect(lines(page).filter({ hasText: 'Café' })).toBeInViewport()
})
