import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { confere } from '../support/command.ts'
import { PIN, SUPPLIER_FILE } from '../support/samples.ts'
import { folderForTest, shopForTest, stationForTest } from '../support/station.ts'

function fileWith(content: string) {
  const path = join(folderForTest(), 'file.csv')
  writeFileSync(path, content)
  return path
}

test('import names each refused row, and stores all or nothing', () => {
  const [data, file] = [join(folderForTest(), 'new'), fileWith(SUPPLIER_FILE)]
  const run = (...more: string[]) => confere(['import', 'products', file, '--data', data, ...more])
  const exported = () => confere(['export', 'products', '--data', data]).lines.slice(1)

  expect(run('--dry-run', '--take-good-rows')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Row 7: .*scientific[^]*Row 8: .*Mistyped[^]*zeros/)
  })
  expect(existsSync(data)).toBe(false)
  expect([run().status, exported()]).toEqual([1, []])
  run('--take-good-rows', '--refused', `${file}.refused`)
  expect(exported()[1]).toMatch(/^042100005264,"Guardanapo, 50 un.",3.20,each,,0.00,0,+$/)

  const mended = readFileSync(`${file}.refused`, 'utf8')
    .replace('"7,89123E+12"', '7891234567895')
    .replace('039', '038')
  expect(confere(['import', 'products', fileWith(mended), '--data', data]).status).toBe(0)
  expect(exported()).toHaveLength(5)
})

test('prices imported before set-up keep their figures in rupiah', async () => {
  const data = folderForTest()
  confere(['import', 'products', fileWith('plu,nama,harga\n1,Beras,11.000'), '--data', data])
  expect(
    await (await shopForTest('ID', { data })).ok('products.search', { query: 'beras' })
  ).toMatchObject([{ price: 11000 }])
})

test('check audits one column of a file', () => {
  const run = confere([
    'check',
    '--scheme=gtin',
    '--json',
    '--column=barcode',
    `--file=${fileWith(SUPPLIER_FILE)}`
  ])
  expect(
    run
      .json()
      .map(({ row, status, reason, restoredZeros }) => [row, reason ?? status, restoredZeros])
  ).toEqual([
    [4, 'valid', undefined],
    [5, 'valid', true],
    [6, 'valid', undefined],
    [7, 'scientific', undefined],
    [8, 'check-digit', undefined]
  ])
  expect(run.status).toBe(1)
  expect(
    confere(['check', '--scheme=cpf', '--column=cpf', `--file=${fileWith(SUPPLIER_FILE)}`]).stderr
  ).toContain('The headers are: Código')
})

test('backup and restore take the passphrase from a variable, and leave a running kiosk be', async () => {
  const shop = await shopForTest()
  await shop.ok('data.setPassphrase', { current: '', passphrase: 'a long passphrase' })
  const run = (args: string[], CONFERE_PASSPHRASE = 'a long passphrase') =>
    confere([...args, '--data', shop.data], '', { CONFERE_PASSPHRASE })
  expect(run(['backup'], '')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('CONFERE_PASSPHRASE')
  })
  expect(run(['backup'], 'wrong').stderr).toContain('passphrase is wrong')

  const [backup = ''] = run(['backup', folderForTest()]).lines
  expect(run(['import', 'products', fileWith('plu,name,price\n1,Roll,1')]).status).toBe(0)
  expect(await shop.ok('products.search', { query: 'roll' })).toHaveLength(1)
  expect(run(['restore', backup]).stderr).toContain('Another Confere')
  await shop.close()
  expect(run(['restore', backup]).stdout).toContain('-replaced.db')
  expect(run(['export', 'products']).lines).toHaveLength(1)
  expect(run(['doctor'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('integrity check is clean')
  })
})

test('reset-pin lets a manager back in', async () => {
  const shop = await shopForTest()
  await shop.close()
  const [pin = ''] = confere(['reset-pin', 'dewi', '--data', shop.data]).lines
  const again = stationForTest({ data: shop.data })
  const staffId = (await again.ok('staff.list'))[0]!.id
  expect(await again.refusal('staff.signIn', { staffId, pin: PIN })).toMatchObject({
    code: 'wrongPin'
  })
  expect(await again.ok('staff.signIn', { staffId, pin })).toMatchObject({
    operator: { name: 'Dewi' }
  })
})

test('a question names the flag that answers it, and a folder keeps its country', () => {
  const data = folderForTest()
  const run = (...args: string[]) => confere([...args, '--data', data])
  const file = fileWith('plu,name,Price A,Price B\n1,Kopi,"9,000","15,000"')
  const asked = run('import', 'products', file, '--country', 'ID')
  expect([asked.status, asked.stderr]).toEqual([
    1,
    expect.stringContaining('--column "price=Price B"')
  ])
  expect(run('import', 'products', file, '--column', 'colour=Price A').status).toBe(2)
  expect(run('import', 'products', file, '--column', 'price=Price B').status).toBe(0)
  expect(run('import', 'products', file, '--country', 'NZ').stderr).toContain('is set up for ID')
  expect(run('import', 'products', file, '--sheet', 'March').stderr).toContain('no sheet')

  const days = (...args: string[]) => run('export', 'products', ...args).lines.slice(1)
  expect(days('--from', '2026-01-01', '--to', '31/12/2999')).toEqual([
    expect.stringMatching(/^,Kopi,15000,each,1,11.00,0,+$/)
  ])
  expect([days('--to', '2026-01-01'), days('--from', '2999-01-01')]).toEqual([[], []])
  expect(run('export', 'sales', '--from', 'March').status).toBe(2)
})
