import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { confere } from '../../support/command.ts'
import { folderForTest, stationForTest } from '../../support/station.ts'

function imported(csv: string, data = folderForTest()) {
  writeFileSync(join(data, 'items.csv'), csv)
  const { stdout } = confere([
    'import',
    'products',
    join(data, 'items.csv'),
    '--data',
    data,
    '--country',
    'BR',
    '--take-good-rows'
  ])
  return { data, said: stdout, exported: confere(['export', 'products', '--data', data]).stdout }
}

test('every kind of item in the demo comes back from its export unchanged', async () => {
  const demo = stationForTest({ demo: true })
  const csv = Buffer.from(
    (await demo.ok('files.export', { list: 'products', format: 'csv', from: 0 })).base64,
    'base64'
  ).toString()
  expect(csv).toMatch(/,17891234567892,12,/)
  const { data, exported } = imported(csv)
  expect(exported).toBe(csv)
  expect(imported(csv, data).said).toMatch(/^0 new, 0 changed/m)
})

test('another system’s category, cost, minimum and case are taken, and a later file changes only what it has', () => {
  const { data, exported } =
    imported(`EAN;Descrição;Seção;Custo;Preço venda;Estoque mínimo;DUN14;Qtd por caixa
7891000000014;Leite;Laticínios;3,4567;5,29;24;17891000000011;12
7891000000021;Nata;LATICINIOS;;7,00;;;1`)
  expect(exported.split('\n').slice(1, 3)).toEqual([
    '7891000000014,Leite,5.29,each,,0.00,0,,Laticínios,3.46,24,17891000000011,12,,,,,,,,',
    '7891000000021,Nata,7.00,each,,0.00,0,,Laticínios,,,,,,,,,,,,'
  ])
  const later = imported('barcode,price\n7891000000014,5.49\n17891000000011,60.00', data)
  expect(later.said).toContain('both the unit and a case')
  expect(later.exported).toBe(exported.replace('5.29', '5.49'))
})
