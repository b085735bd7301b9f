import { utils, write, type BookType, type CellObject } from '@e965/xlsx'

export type Rows = (string | number | CellObject | null)[][]

/** A sheet whose name starts with a dot is hidden. */
export function workbook(
  sheets: Record<string, Rows>,
  bookType: BookType = 'xlsx',
  date1904 = false
) {
  const book = utils.book_new()
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name)
  const Sheets = Object.keys(sheets).map(
    (name) => ({ Hidden: name.startsWith('.') ? 1 : 0 }) as const
  )
  book.Workbook = { Sheets, WBProps: { date1904 } }
  return write(book, { type: 'buffer', bookType, bookSST: true, compression: true }) as Buffer
}
