import { strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readSheets } from '../../../src/main/files/sheets.ts'
import { checkFile, importFile, sendFile } from '../../support/importing.ts'
import { COFFEE } from '../../support/samples.ts'
import { shopForTest } from '../../support/station.ts'
import { workbook, type Rows } from '../../support/workbooks.ts'

const HEADER = ['barcode', 'name', 'price']
const priced = (price: Rows[0][0]): Rows => [HEADER, [COFFEE, 'Café', price]]

function withPart(book: Buffer, part: string, change: (xml: string) => string) {
  const parts = unzipSync(book)
  return Buffer.from(
    zipSync({ ...parts, [part]: strToU8(change(Buffer.from(parts[part]!).toString())) })
  )
}

test.each([
  ...(['xlsx', 'xls', 'ods', 'xlml'] as const).map(
    (type) => [type, workbook({ S: priced(1234.5) }, type)] as const
  ),
  [
    'a web page',
    Buffer.from(
      `<html><body><table><tr><th>EAN</th><th>Nome</th><th>Preço</th></tr><tr><td>${COFFEE}</td><td>Caf&#233;</td><td>1.234,50</td></tr></table>`,
      'latin1'
    )
  ]
])('%s gives the same item', async (_, content) => {
  const shop = await shopForTest()
  await importFile(shop, 'products', content)
  expect(shop.rows('SELECT name, price FROM products')).toEqual([{ name: 'Café', price: 123450 }])
})

test.each([
  ['1900', false, '0', 29284],
  ['1904', true, '1', 27822],
  ['1904, as LibreOffice says it', true, 'true', 27822]
])('a date counted from %s is the day that the sheet shows', async (_, is1904, said, serial) => {
  const shop = await shopForTest()
  const book = workbook(
    {
      S: [
        ['name', 'dob'],
        ['Ana', { t: 'n', v: serial, z: 'dd/mm/yyyy' }]
      ]
    },
    'xlsx',
    is1904
  )
  await importFile(
    shop,
    'patients',
    withPart(book, 'xl/workbook.xml', (xml) => xml.replace(/date1904="\w+"/, `date1904="${said}"`))
  )
  expect(shop.rows('SELECT birth_date FROM patients')).toEqual([{ birth_date: '1980-03-04' }])
})

test.each([
  [{ t: 'n', v: 7.4115, f: '5.49*1.35', z: '0.00' }, 741],
  [{ t: 'n', v: 2.675, f: '2.5*1.07', z: '"R$" #,##0.00' }, 268],
  [{ t: 'n', v: 7.4115, z: '0.00' }, 741],
  // A narrow format on a figure that somebody typed hides nothing that they meant.
  [{ t: 'n', v: 7.49, z: '0' }, 749],
  [{ t: 'n', v: 7.4115, f: '5.49*1.35' }, 'tooPrecise'],
  [{ t: 'e', v: 42, f: 'VLOOKUP(A2,X:Y,2,0)' }, 'errorCell']
] as const)('the price %j is %s', async (cell, expected) => {
  const shop = await shopForTest()
  const { refusedRows } = await importFile(shop, 'products', workbook({ S: priced({ ...cell }) }))
  expect(refusedRows[0]?.refusal.code ?? shop.rows('SELECT price FROM products')[0].price).toBe(
    expected
  )
})

test('a hidden sheet and a cover are passed over, and of two lists the user picks one', async () => {
  const shop = await shopForTest()
  const one = workbook({
    '.Old': priced(5),
    Cover: [['Price list'], ['From 1 March']],
    Now: priced(7.49)
  })
  expect((await importFile(shop, 'products', one)).remarks).toEqual([
    { remark: 'sheet', name: 'Now' },
    { remark: 'hidden-sheets', names: '.Old' }
  ])
  expect(shop.rows('SELECT price FROM products')).toEqual([{ price: 749 }])

  await sendFile(shop, workbook({ March: priced(8), April: priced(9) }))
  expect((await shop.ok('files.preview', { list: 'products' })).questions).toEqual([
    { ask: 'sheet', names: ['March', 'April'] }
  ])
  expect(await shop.refusal('files.check', { list: 'products' })).toMatchObject({
    code: 'answerFirst'
  })
  expect(await shop.ok('files.preview', { list: 'products', sheet: 'april' })).toMatchObject({
    questions: [],
    rows: [[COFFEE, 'Café', '9']]
  })
})

test.each([
  ['shared strings', (xml: string) => xml],
  ['rows with no numbers', (xml: string) => xml.replace(/ r="\w+"/g, '')]
])('a sheet of several slices, with %s, comes whole', async (_, change) => {
  const items = Array.from({ length: 15_000 }, (_, i) => [i + 1, `Pão nº ${i}`, 1])
  const book = withPart(
    workbook({ S: [['plu', 'name', 'price'], ...items] }),
    'xl/worksheets/sheet1.xml',
    change
  )
  const [sheet] = await readSheets(book)
  const rows = []
  for await (const batch of sheet!.batches()) rows.push(...batch.rows)
  expect(rows.slice(1)).toEqual(items.map((cells, i) => ({ number: i + 2, cells })))
})

test('a stray cell in the far corner costs nothing', async () => {
  const corner = '<row r="1048576"><c r="XFD1048576" t="str"><v>x</v></c></row></sheetData>'
  const book = withPart(workbook({ S: priced(1) }), 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace('A1:C2', 'A1:XFD1048576').replace('</sheetData>', corner)
  )
  expect((await checkFile(await shopForTest(), 'products', book)).tally).toMatchObject({
    added: 1,
    refused: 0
  })
})

test('a small file that unfolds without end is refused, and the station lives on', async () => {
  const endless =
    '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell></table:table-row></table:table>'
  const book = withPart(workbook({ S: priced(1) }, 'ods'), 'content.xml', (xml) =>
    xml.replace('</table:table>', endless)
  )
  const shop = await shopForTest()
  await sendFile(shop, book)
  expect(await shop.refusal('files.preview', { list: 'products' })).toMatchObject({
    code: 'workbookTooHeavy'
  })
  expect((await importFile(shop, 'products', workbook({ S: priced(1) }))).tally.added).toBe(1)
})
