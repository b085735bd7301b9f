/** The one reader of people's files: CSV, TSV or xlsx, down to a header and the rows beneath it. */
import { FILE_LIMITS, type Mapping, type Remark } from '../../shared/files.ts'
import { wordsOf } from '../../shared/words.ts'
import { refused } from '../refused.ts'
import type { Batch, Cell, Sheet, SheetRow } from './sheet.ts'

/** Each wanted column, with its other names parted by commas. */
export type Columns = Readonly<Record<string, string>>

export interface Table {
  readonly headers: readonly string[]
  readonly mapping: Mapping
  readonly remarks: readonly Remark[]
  readonly firstRows: readonly SheetRow[]
  /** The rows under the header, but for the empty ones. */
  readonly batches: () => AsyncGenerator<Batch>
}

export function refuseLargeFile(bytes: number): void {
  if (bytes > FILE_LIMITS.bytes)
    throw refused('fileTooLarge', { limit: FILE_LIMITS.bytes / 2 ** 20 })
}

/** "Preço (R$)" is `preco`, and "Birth date" is `birthdate`. */
function folded(header: string): string {
  return wordsOf(header.replace(/\(.*\)|R\$/g, '')).join('')
}

/** Our own name for a column wins over any other, wherever the two stand. */
function mappingOf(headers: readonly Cell[], columns: Columns): Mapping {
  const names = headers.map((header) => folded(String(header)))
  const places = Object.entries(columns).map(([column, others]) => {
    const known = [column, ...others.split(',')].map(folded).filter(Boolean)
    return [column, known.map((name) => names.indexOf(name)).find((place) => place >= 0)] as const
  })
  return Object.fromEntries(
    places.filter((entry): entry is [string, number] => entry[1] !== undefined)
  )
}

function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' && cell.trim() === ''
}

/** The row that names the most columns that we know, or failing that the first of the widest. */
function headerOf(
  sheets: readonly Sheet[],
  columns: Columns
): { sheet: Sheet; row: SheetRow } | undefined {
  const candidates = sheets.flatMap((sheet) =>
    sheet.top.map((row) => {
      const cells = row.cells.slice(0, FILE_LIMITS.columns).filter((cell) => !isBlank(cell))
      const labels = cells.filter((cell) => /^\P{L}{0,2}\p{L}.{0,60}$/u.test(String(cell)))
      return {
        sheet,
        row,
        score: Object.keys(mappingOf(labels, columns)).length * 1000 + cells.length
      }
    })
  )
  return candidates.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]
}

function beneath(header: SheetRow, rows: readonly SheetRow[]): SheetRow[] {
  return rows.filter(({ number, cells }) => number > header.number && !cells.every(isBlank))
}

async function* batchesBeneath(header: SheetRow, sheet: Sheet): AsyncGenerator<Batch> {
  for await (const { rows, progress } of sheet.batches()) {
    if ((rows.at(-1)?.number ?? 0) > FILE_LIMITS.rows + 1)
      throw refused('tooManyRows', { limit: FILE_LIMITS.rows })
    yield { rows: beneath(header, rows), progress }
  }
}

/** The readers are loaded on first use, which keeps them out of the kiosk's start. */
async function sheetsOf(bytes: Buffer): Promise<Sheet[]> {
  const isZip = bytes.toString('latin1', 0, 4) === 'PK\x03\x04'
  if (isZip) return (await import('./xlsx-sheets.ts')).xlsxSheets(bytes)
  return (await import('./text-sheets.ts')).textSheets(bytes)
}

export async function readTable(bytes: Buffer, columns: Columns): Promise<Table> {
  refuseLargeFile(bytes.length)

  const found = headerOf(await sheetsOf(bytes), columns)
  if (!found) throw refused('emptyFile')
  const { sheet, row } = found
  const width = row.cells.findLastIndex((cell) => !isBlank(cell)) + 1
  if (width > FILE_LIMITS.columns) throw refused('tooManyColumns', { limit: FILE_LIMITS.columns })
  const headers = row.cells.slice(0, width).map((cell) => String(cell).trim().slice(0, 80))
  return {
    headers,
    mapping: mappingOf(headers, columns),
    remarks: sheet.remarks,
    firstRows: beneath(row, sheet.top),
    batches: () => batchesBeneath(row, sheet)
  }
}
