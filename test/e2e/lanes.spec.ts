import { Cable } from '../support/cable.ts'
import { box, button, entries, key, lines, press, setUp, signIn, total } from '../support/clerk.ts'
import { expect, test } from '../support/e2e.ts'
import { Kiosk } from '../support/kiosk.ts'
import { startPostgres } from '../support/postgres.ts'
import { COFFEE } from '../support/samples.ts'

test('two kiosks are one shop: a price, a return and a call each cross over', async ({
  kiosk,
  browser
}) => {
  const postgres = await startPostgres()
  const [database, cable, other] = [
    await postgres.newDatabase(),
    await new Cable(postgres.port).lay(),
    new Kiosk(browser)
  ]
  try {
    const one = await kiosk.start()
    await setUp(one)
    await one.keyboard.press('Alt+6')
    await button(one, 'More stations…').click()
    await key(one, database.url.replace(/:\w+@/, ':wrong@'))
    await expect(one.getByRole('alert')).toContainText('does not take this password')
    await box(one, 'Database owner’s URL').fill(database.url)
    await one.keyboard.press('Enter')
    await expect(one.getByRole('dialog', { name: 'Recovery code' })).toBeVisible()
    await button(one, 'Done').click()
    await button(one, 'Stations').click()
    await press(one, 'F2', 'Database owner’s URL')
    await key(one, database.urlBy(cable))
    const code = await box(one, 'Code').innerText()
    await button(one, 'Done').click()

    const two = await other.start()
    await press(two, 'F3', 'Code')
    await key(two, code)
    await expect(two.getByRole('radio', { name: /Dewi/ })).toBeChecked()
    await signIn(two)
    await expect(two.getByRole('contentinfo')).toContainText('Lane 2: in step')
    await expect(entries(one, 'Stations')).toHaveText([/Lane 1/, /Lane 2.*clock right/s])

    const item = {
      key: crypto.randomUUID(),
      name: 'Café',
      price: 1890,
      unit: 'each',
      barcodes: [COFFEE],
      taxRate: 0
    }
    const [{ field, number }] = (await other.call('products.save', item)).refusal.questions
    await other.call('products.save', { ...item, answers: [{ field, number, again: COFFEE }] })
    await one.keyboard.press('Alt+1')
    await button(one, 'Catalogue').click()
    await expect(one.getByRole('region', { name: 'Café' })).toContainText('18,90')
    await button(two, 'Catalogue').click()
    await button(one, 'Edit').click()
    await box(one, 'Price').fill('21,50')
    await one.keyboard.press('F8')
    await expect(two.getByRole('region', { name: 'Café' })).toContainText('21,50')

    cable.pullOut()
    await button(two, 'Sell').click()
    await key(two, '100')
    await expect(box(two, /^Scan/)).toBeFocused()
    await key(two, COFFEE)
    await expect(lines(two)).toHaveCount(1)
    await expect(total(two)).toHaveText('R$ 21,50')
    await press(two, 'F8', 'Cash received')
    await two.keyboard.press('Enter')
    await expect(two.getByRole('contentinfo')).toContainText(/Lane 2: \d+ changes to send/)
    cable.plugIn()

    await button(one, 'Sell').click()
    await key(one, '100')
    await expect(box(one, /^Scan/)).toBeFocused()
    await button(one, 'Sales').click()
    await key(one, '2000001')
    await expect(entries(one, 'Sales')).toHaveText([/2000001/])
    await one.keyboard.press('F4')
    await key(one, '1')
    await expect
      .poll(() => other.call('products.search', { query: COFFEE }))
      .toMatchObject({ value: [{ stock: 0 }] })

    await two.keyboard.press('Alt+2')
    await button(two, 'Queue').click()
    await one.keyboard.press('Alt+2')
    await box(one, /^ID, name/).waitFor()
    await press(one, 'F2', 'CPF')
    await box(one, 'Full name').fill('Ana Lima')
    await box(one, 'Date of birth').fill('04031980')
    await one.keyboard.press('F8')
    await one.getByRole('region', { name: 'Ana Lima' }).waitFor()
    await press(one, 'F8', 'Consultation')
    await one.keyboard.press('Enter')
    await expect(entries(two, 'Queue')).toHaveText([/Ana Lima.*Waiting/s])
    await two.keyboard.press('F8')
    await expect(one.getByRole('dialog')).toContainText('001')
    await one.keyboard.press('Enter')
    await button(one, 'Queue').click()
    await expect(entries(one, 'Queue')).toHaveText([/Being seen/])
    expect(other.pageErrors).toEqual([])
  } finally {
    await other.dispose()
    cable.remove()
    postgres.stop()
  }
})
