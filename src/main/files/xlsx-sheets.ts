import { setImmediate as nextTurn } from 'node:timers/promises'
import { Unzip, UnzipInflate } from 'fflate'
import readExcelFile from 'read-excel-file/node'
import { FILE_LIMITS } from '../../shared/files.ts'
import { Refused, refused } from '../refused.ts'
import { TOP_ROWS, type Batch, type Cell, type Sheet, type SheetRow } from './sheet.ts'

const BATCH_ROWS = 300
/** Deflate makes at most a thousand times as much of this. */
const STRIDE = 4096

/** It is unpacked and thrown away first, since the sizes that an archive states may be false. */
function refuseTooLarge(bytes: Buffer): void {
  let unpacked = 0
  const archive = new Unzip((file) => {
    file.ondata = (error, data) => {
      if (error) throw error
      unpacked += data.length
    }
    file.start()
  })
  archive.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += STRIDE) {
    archive.push(bytes.subarray(at, at + STRIDE), at + STRIDE >= bytes.length)
    if (unpacked > FILE_LIMITS.unpackedBytes) {
      throw refused('xlsxTooLarge', { limit: FILE_LIMITS.unpackedBytes / 2 ** 20 })
    }
  }
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '?' : value.toISOString().slice(0, 10)
  // A sum such as 0.1 + 0.2 is stored with its error, and shown without it.
  if (typeof value === 'number')
    return Number.isInteger(value) ? value : Number(value.toPrecision(14))
  return typeof value === 'string' || typeof value === 'boolean' ? String(value) : ''
}

function rowsOf(data: readonly unknown[][], from: number, count: number): SheetRow[] {
  return data
    .slice(from, from + count)
    .map((cells, i) => ({ number: from + i + 1, cells: cells.map(cellOf) }))
}

async function* batchesOf(data: readonly unknown[][]): AsyncGenerator<Batch> {
  for (let from = 0; from < data.length; from += BATCH_ROWS) {
    yield { rows: rowsOf(data, from, BATCH_ROWS), progress: from / data.length }
    await nextTurn()
  }
}

export async function xlsxSheets(bytes: Buffer): Promise<Sheet[]> {
  try {
    refuseTooLarge(bytes)
    const sheets = await readExcelFile(bytes)
    return sheets.map(({ sheet: name, data }) => ({
      remarks: sheets.length > 1 ? [{ remark: 'sheet', name }] : [],
      top: rowsOf(data, 0, TOP_ROWS),
      batches: () => batchesOf(data)
    }))
  } catch (error) {
    throw error instanceof Refused ? error : refused('notATable')
  }
}
