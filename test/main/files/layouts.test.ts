// Known records, written as other people's systems and spreadsheets would write them.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cns, cpf, gtin } from '../../../src/core/index.ts'
import { checkTable } from '../../../src/main/files/checking.ts'
import { readSheets } from '../../../src/main/files/sheets.ts'
import { tableIn } from '../../../src/main/files/table.ts'
import { settingsOf } from '../../../src/main/office/settings/settings.ts'
import { LISTS } from '../../../src/main/station/desks.ts'
import { adoptCountry, openStore } from '../../../src/main/station/open-store.ts'
import { COUNTRY_CODES } from '../../../src/shared/country.ts'
import { folderForTest } from '../../support/station.ts'

const oneOf = (texts: string) => fc.constantFrom(...texts.split('|'))

const layout = fc.record({
  separator: oneOf(',|;|\t'),
  order: fc.array(fc.nat(), { minLength: 20, maxLength: 20 }),
  title: fc.boolean(),
  repeatsHeader: fc.boolean(),
  total: fc.boolean(),
  shouts: fc.boolean()
})

/** `columns` are each a header and then its cells. */
function fileOf(columns: string[][], how) {
  const shuffled = columns
    .map((column, i) => ({ column, at: how.order[i] }))
    .sort((a, b) => a.at - b.at)
  const lineOf = (cells: string[]) => cells.map((cell) => `"${cell}"`).join(how.separator)
  const [first, ...rows] = columns[0]!.map((_, row) =>
    lineOf(shuffled.map(({ column }) => column[row]!))
  )
  const header = how.shouts ? first!.toUpperCase() : first!
  if (how.repeatsHeader) rows.splice(1, 0, '', 'Página 2', header)
  if (how.total) rows.push(lineOf(['Total', String(rows.length)]))
  return Buffer.from(
    [...(how.title ? ['Relatório de 01/02/2026', ''] : []), header, ...rows].join('\r\n')
  )
}

/** What an import would store, or nothing where it stops to ask. */
function importer(country) {
  const store = openStore(`${folderForTest()}/confere.db`, '')
  adoptCountry(store, country)
  const count = { exact: 0, asked: 0 }
  async function read(list, file: Buffer) {
    const table = tableIn(await readSheets(file), {
      rules: LISTS[list].columns,
      settings: settingsOf(store)
    })
    const [records, refused] = [[], []]
    if (table.questions.length === 0) {
      await checkTable(
        store,
        table,
        { list: LISTS[list], settings: settingsOf(store), isDemo: false },
        {
          onProgress: () => undefined,
          onRefused: ({ refusal }) => refused.push(refusal.code),
          onRecords: (some) => records.push(...some)
        }
      )
    }
    // A row is refused only to ask how it is to be read.
    expect(
      refused.filter((code) => !/^(doubtful-|oddDate|tooPrecise)/.test(code)),
      String(file)
    ).toEqual([])
    const isAsked = table.questions.length > 0 || refused.length > 0
    count[isAsked ? 'asked' : 'exact']++
    return isAsked ? undefined : records
  }
  return { read, count, close: () => store.close() }
}

const item = fc.record({
  seed: fc.nat(),
  name: oneOf('Arroz 5 kg|Total Care 90 g|Kopi Bubuk|Milk, blue top|Pão|7 Belo'),
  price: fc.integer({ min: 50, max: 300_000 }),
  isWeighed: fc.boolean(),
  stock: fc.nat(3000)
})

const productHeaders = fc.record({
  barcode: oneOf('EAN|Cód. Barras|GTIN/EAN|Variant Barcode|Código|Ref|Kode|Nr.'),
  name: oneOf('Descrição|Item Name|Nama Barang|Title|Produto|DESCRICAO_PRODUTO'),
  price: oneOf(
    'Preço (venda)|Vlr. Venda|Retail incl GST|Harga Jual|Price [Shop]|Sale price|PrecoVenda|Tabela 1'
  ),
  unit: oneOf('UN|Satuan|Unit of Measure|Sold by weight|Pesável|Tipo'),
  stock: oneOf('Estoque atual|Qty on hand|Stok')
})

const PRODUCT_DECOYS = [
  'Preço de custo',
  'Cost',
  'Harga Beli',
  'Price',
  'Item',
  'Estoque mínimo',
  'Categoria',
  'NCM',
  'Supplier name',
  'EAN da caixa',
  'Valor total',
  'Margem %'
]

test.each(COUNTRY_CODES)(
  'in %s, products in any layout come in exactly, or there is a question',
  async (country) => {
    const { read, count, close } = importer(country)
    const items = fc.uniqueArray(item, {
      minLength: 2,
      maxLength: 6,
      selector: ({ seed }) => seed % 1e6
    })
    const writing = fc.record({
      locale: oneOf('pt-BR|en-NZ'),
      useGrouping: fc.boolean(),
      padsStock: fc.boolean()
    })
    await fc.assert(
      fc.asyncProperty(
        items,
        productHeaders,
        fc.subarray(PRODUCT_DECOYS),
        writing,
        layout,
        async (items, headers, decoys, writing, how) => {
          // Beside a selling price, a plain "Price" is the cost. Beside anything vaguer, no reader could know.
          fc.pre(!decoys.includes('Price') || !/\[|Tabela/.test(headers.price))
          const figure = (value: number, places: number) =>
            value.toLocaleString(writing.locale, {
              useGrouping: writing.useGrouping,
              minimumFractionDigits: places,
              maximumFractionDigits: places
            })
          const money = (units: number) =>
            country === 'ID' ? figure(units, 0) : figure(units / 100, 2)
          const barcodeOf = (seed: number) => gtin.complete(String(789e9 + (seed % 1e6))).value
          const decoyOf = (header: string, { price, seed }, i: number) =>
            ({
              Item: `${i + 1}`,
              Categoria: 'Mercearia',
              NCM: '1006.30.21',
              'Supplier name': 'Acme',
              'EAN da caixa': barcodeOf(seed + 1),
              'Estoque mínimo': '5'
            })[header] ?? money(Math.floor(price * 0.7))
          const isFlag = /weight|Pes/.test(headers.unit)
          const file = fileOf(
            [
              [headers.barcode, ...items.map(({ seed }) => barcodeOf(seed))],
              [headers.name, ...items.map(({ name }) => name)],
              [headers.price, ...items.map(({ price }) => money(price))],
              [
                headers.unit,
                ...items.map(
                  ({ isWeighed }) => (isFlag ? ['N', 'Y'] : ['PÇ', 'KG'])[Number(isWeighed)]!
                )
              ],
              [
                headers.stock,
                ...items.map(({ stock, isWeighed }) =>
                  isWeighed
                    ? figure(stock / 1000, 3)
                    : figure(stock, writing.padsStock && country !== 'ID' ? 3 : 0)
                )
              ],
              ...decoys.map((header) => [
                header,
                ...items.map((each, i) => decoyOf(header, each, i))
              ])
            ],
            how
          )
          const records = await read('products', file)
          if (!records) return
          const stored = records.map(({ barcodes, name, price, unit = 'each', stock }) => [
            barcodes[0],
            name,
            price,
            unit,
            stock
          ])
          expect(stored, String(file)).toEqual(
            items.map(({ seed, name, price, isWeighed, stock }) => [
              barcodeOf(seed),
              name,
              price,
              isWeighed ? 'kg' : 'each',
              stock
            ])
          )
        }
      ),
      { numRuns: 150 }
    )
    close()
    expect(count.exact).toBeGreaterThan(count.asked)
  }
)

const person = fc.record({
  seed: fc.nat(),
  given: oneOf('Ana|João Pedro|Siti|Nil'),
  family: oneOf('Lima|Te Whata|da Silva'),
  born: fc.date({ min: new Date('1930-01-01'), max: new Date('2020-01-01'), noInvalidDate: true }),
  hasCpf: fc.boolean()
})
const PATIENT_DECOYS = [
  'Nome da mãe',
  'CPF do responsável',
  'Data de cadastro',
  'Local de nascimento',
  'Idade',
  'Emergency phone',
  'Nome social'
]

test('patients in any layout come in exactly, or there is a question', async () => {
  const { read, count, close } = importer('BR')
  const people = fc.uniqueArray(person, {
    minLength: 2,
    maxLength: 8,
    selector: ({ seed }) => seed
  })
  const style = fc.record({
    name: oneOf('Nome|Patient name|Nama Pasien|First name'),
    born: oneOf('Dt. Nasc.|DOB|BIRTHDATE|Tgl Lahir'),
    id: oneOf('CPF/CNS|Documento|CPF|Número'),
    date: oneOf('pt-BR|en-US|sv-SE'),
    none: oneOf('|-|N/A|não informado')
  })
  await fc.assert(
    fc.asyncProperty(
      people,
      style,
      fc.subarray(PATIENT_DECOYS),
      layout,
      async (people, style, decoys, how) => {
        // Where no day is past the twelfth, nothing in the file says that the month comes first.
        fc.pre(style.date !== 'en-US' || people.some(({ born }) => born.getUTCDate() > 12))
        const idOf = ({ seed, hasCpf }) => (hasCpf ? cpf : cns).generate({ seed })
        const column = (header: string, cellOf) => [header, ...people.map(cellOf)]
        const decoy = {
          'CPF do responsável': cpf.generate({ seed: -1 }),
          'Data de cadastro': '02/07/2025',
          Idade: '40',
          'Emergency phone': '11 5550-0100'
        }
        const file = fileOf(
          [
            ...(style.name === 'First name'
              ? [
                  column(style.name, ({ given }) => given),
                  column('Last name', ({ family }) => family)
                ]
              : [column(style.name, ({ given, family }) => `${given} ${family}`)]),
            column(style.born, ({ born }) =>
              born.toLocaleDateString(style.date, { timeZone: 'UTC' })
            ),
            ...(style.id === 'CPF'
              ? [true, false].map((isCpf) =>
                  column(isCpf ? 'CPF' : 'Cartão SUS', (each) =>
                    each.hasCpf === isCpf ? idOf(each) : style.none
                  )
                )
              : [column(style.id, idOf)]),
            ...decoys.map((header) => column(header, () => decoy[header] ?? 'Maria Souza'))
          ],
          how
        )
        const records = await read('patients', file)
        if (!records) return
        expect(
          records.map(({ name, birthDate, ids, phone }) => [
            name,
            birthDate,
            ids.map(({ value }) => value),
            phone
          ]),
          String(file)
        ).toEqual(
          people.map((each) => [
            `${each.given} ${each.family}`,
            each.born.toISOString().slice(0, 10),
            [idOf(each)],
            ''
          ])
        )
      }
    ),
    { numRuns: 150 }
  )
  close()
  expect(count.exact).toBeGreaterThan(count.asked)
})
