import { strToU8, unzipSync, zipSync } from 'fflate'
import { workbook } from '../test/support/workbooks.ts'
import { barcodes } from './sample-data.ts'

const SHEET = 'xl/worksheets/sheet1.xml'

/** A catalogue that is this large once it is unpacked. */
export function workbookOf(unpackedBytes: number) {
  const parts = unzipSync(workbook({ Prices: [['barcode', 'name', 'price']] }))
  const rows = []
  let size = Object.values(parts).reduce((total, part) => total + part.length, 0)
  for (const barcode of barcodes(500_000)) {
    const at = rows.length + 2
    const name = `<c r="B${at}" t="inlineStr"><is><t>Pão de forma nº ${at}</t></is></c>`
    const row = `<row r="${at}"><c r="A${at}"><v>${barcode}</v></c>${name}<c r="C${at}"><v>7.49</v></c></row>`
    if ((size += Buffer.byteLength(row)) > unpackedBytes) break
    rows.push(row)
  }
  const xml = Buffer.from(parts[SHEET]!)
    .toString()
    .split('</sheetData>')
    .join(`${rows.join('')}</sheetData>`)
  return {
    rows: rows.length,
    file: Buffer.from(zipSync({ ...parts, [SHEET]: strToU8(xml) }, { level: 1 }))
  }
}
