import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { box } from '../support/clerk.ts'
import { expect, test } from '../support/e2e.ts'
import { ROOT } from '../support/main-process.ts'

test('Tools checks, completes, generates and finds a weekday', async ({ kiosk }) => {
  const page = await kiosk.start('--demo')
  const answer = page.getByRole('region', { name: 'Answer' })
  await page.getByRole('button', { name: 'Tools' }).click()
  await box(page, 'Number').fill('146.333.989-55')
  await expect(answer).toContainText(/CPF.*Mistyped.*The sum is 280.*The sum is 279/)

  await page.keyboard.press('Alt+w')
  await box(page, 'Number without its check digits').fill('789123456789')
  await expect(answer).toContainText('7 891234 567895')

  await page.keyboard.press('Alt+e')
  await box(page, 'Kind').selectOption('card')
  await box(page, 'Variant').selectOption('Visa')
  await expect(answer.getByRole('listitem').first()).toHaveText(/Test\s*4\d{3} \d{4} \d{4} \d{4}/)

  await page.keyboard.press('Alt+r')
  await box(page, 'Date').fill('07092026')
  await expect(answer.getByRole('heading')).toContainText('Monday')
})

test('the library runs in a browser as it is published', async ({ page }, { project }) => {
  test.skip(project.name === 'electron', 'No host is involved')
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url())
    if (pathname === '/') return route.fulfill({ contentType: 'text/html', body: '' })
    const body = readFileSync(join(ROOT, 'out/core', pathname))
    return route.fulfill({ contentType: 'text/javascript', body })
  })
  await page.goto('http://localhost/')
  const verdict = await page.evaluate(
    "import('/index.js').then(({ cpf }) => cpf.check('14633398954'))"
  )
  expect(verdict).toMatchObject({ status: 'valid' })
})
