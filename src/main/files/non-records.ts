/** What stands among a file's rows and is no record. It is passed over, and reported. */
import type { RowsRemark } from '../../shared/files/files.ts'
import { foldedWords, isBlank } from './cells.ts'
import { isFigure } from './columns/contents.ts'
import type { Cell, SheetRow } from './sheet.ts'

const TOTAL =
  /^(sub ?|grand )?(total|totais|totals|soma|sum|jumlah)( (geral|keseluruhan|semua|amount|value|valor|count|de|da|do|of|for|page|pagina|grupo|itens|items|produtos|products|barang|registros|records|rows|pacientes|patients|pasien|contas|accounts|\d+))*$/

/** "Total" and "Subtotal: 12 itens", but not a toothpaste called Total Care. */
export function isTotal(cell: Cell): boolean {
  return typeof cell === 'string' && /^\W*[tsgj][oura]/i.test(cell) && TOTAL.test(foldedWords(cell))
}

export function isRepeatOf(headers: readonly string[], { cells }: SheetRow): boolean {
  return headers.every(
    (header, i) =>
      header ===
      String(cells[i] ?? '')
        .trim()
        .slice(0, 80)
  )
}

export interface Layout {
  readonly headers: readonly string[]
  readonly used: readonly number[]
  /** The places of what a record cannot do without, besides its name: a code, a date of birth, an account. */
  readonly telling: readonly number[]
  /** The place of the name, or -1. */
  readonly nameAt: number
  /** Whether a name by itself is more likely a heading than a record that lacks the rest. */
  readonly hasHeadings: boolean
}

export function nonRecord(
  row: SheetRow,
  { headers, used, telling, nameAt, hasHeadings }: Layout
): RowsRemark | undefined {
  const { cells } = row
  // A count may stand where a short code would, but nothing in a row of totals is as long as a barcode or a date.
  const isTelling = (place: number): boolean => /^[^\p{L}]{8,}$/u.test(String(cells[place] ?? ''))
  // Somebody may have added the IDs up too, and then only its label tells.
  if (telling.some(isTelling))
    return !hasHeadings && /^total$/i.test(String(cells[nameAt])) ? 'totals' : undefined
  if (isRepeatOf(headers, row)) return 'headers'
  if (cells.some(isTotal)) return 'totals'
  const filled = used.filter((place) => !isBlank(cells[place]))
  // Sums with no label: nothing but figures, where the name and the codes should be too.
  const isNameless = nameAt >= 0 && ![nameAt, ...telling].some((place) => filled.includes(place))
  if (isNameless && filled.length > 0 && filled.every((place) => isFigure(cells[place] ?? '')))
    return 'totals'
  const [only = -1] = filled
  const isName = !hasHeadings && only === nameAt && !/[\d:]/.test(String(cells[only]))
  const isAlone = cells.filter((cell) => !isBlank(cell)).length === 1
  return filled.length === 0 ||
    (isAlone &&
      !isName &&
      /\p{L}{2}/u.test(String(cells[only])) &&
      !/^\S*\d{4}\S*$/.test(String(cells[only])))
    ? 'notes'
    : undefined
}
