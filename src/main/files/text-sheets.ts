import { setImmediate as nextTurn } from 'node:timers/promises'
import { CsvError, parse, type Options } from 'csv-parse'
import { parse as parseAll } from 'csv-parse/sync'
import iconv from 'iconv-lite'
import { FILE_LIMITS } from '../../shared/files/files.ts'
import { refused } from '../base/refused.ts'
import type { Encoding } from './encoding.ts'
import { TOP_ROWS, type Batch, type Sheet, type SheetRow } from './sheet.ts'

const SEPARATORS = [',', ';', '\t', '|']
/** Small enough that the till gets a turn every few milliseconds. */
const STRIDE = 16 * 1024
const TOP_BYTES = 128 * 1024

function optionsFor(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    // An inch mark, as in 32" TV, is not the start of a quotation.
    relax_quotes: true,
    ltrim: true,
    max_record_size: FILE_LIMITS.cell * FILE_LIMITS.columns
  }
}

/** `="0123"` is how a program keeps a spreadsheet from taking text for a number. */
function rowOf(number: number, cells: string[]): SheetRow {
  const unwrapped = (cell: string): string =>
    cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1).replaceAll('""', '"') : cell
  return { number, cells: cells.map(unwrapped) }
}

function refusalOf(error: unknown, row: number): unknown {
  if (!(error instanceof CsvError)) return error
  return error.code === 'CSV_MAX_RECORD_SIZE'
    ? refused('rowTooLong', { row })
    : refused('openQuote', { row })
}

async function* batchesOf(
  bytes: Buffer,
  encoding: Encoding,
  delimiter: string
): AsyncGenerator<Batch> {
  const decoder = iconv.getDecoder(encoding)
  const rows: SheetRow[] = []
  let count = 0
  const parser = parse({
    ...optionsFor(delimiter),
    on_record: (cells: string[]) => void rows.push(rowOf(++count, cells))
  }).on('error', () => undefined)
  const feed = (text?: string): Promise<unknown> =>
    new Promise((done) => (text === undefined ? parser.end(done) : parser.write(text, done)))

  for (let at = 0; at < bytes.length + STRIDE; at += STRIDE) {
    const error = await feed(
      at < bytes.length ? decoder.write(bytes.subarray(at, at + STRIDE)) : undefined
    )
    if (error) throw refusalOf(error, count + 1)
    yield { rows: rows.splice(0), progress: Math.min(at / bytes.length, 1) }
    await nextTurn()
  }
}

function topOf(text: string, delimiter: string): SheetRow[] {
  const records = parseAll(text, {
    ...optionsFor(delimiter),
    to: TOP_ROWS,
    skip_records_with_error: true
  })
  return records.map((cells, i) => rowOf(i + 1, cells))
}

/** Counted on the bytes, so that a file of too many rows is refused before any is parsed. */
function refuseTooManyLines(bytes: Buffer): void {
  let lines = 0
  for (let at = bytes.indexOf(0x0a); at >= 0; at = bytes.indexOf(0x0a, at + 1)) {
    if (++lines > FILE_LIMITS.rows + 1) throw refused('tooManyRows', { limit: FILE_LIMITS.rows })
  }
}

/** One for each separator. Which is right shows by where the header is found. */
export function textSheets(bytes: Buffer, encoding: Encoding): Sheet[] {
  refuseTooManyLines(bytes)
  const start = iconv.decode(bytes.subarray(0, TOP_BYTES), encoding)
  // A row that is cut short would give a false picture of its last column.
  const top =
    bytes.length > TOP_BYTES ? start.slice(0, start.lastIndexOf('\n') + 1) || start : start
  return SEPARATORS.map((delimiter) => ({
    name: '',
    isHidden: false,
    remarks: encoding === 'windows-1252' ? [{ remark: encoding }] : [],
    top: topOf(top, delimiter),
    batches: () => batchesOf(bytes, encoding, delimiter)
  }))
}
