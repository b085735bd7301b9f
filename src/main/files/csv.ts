/** A figure, written with a point. It is the one kind of cell that is not text. */
export interface Figure {
  readonly figure: string
}

export type OutCell = string | Figure

/** What a spreadsheet would run as a formula. Apostrophes before it count, so that guarding can be undone. */
const FORMULA = /^'*\s*[=+\-@\t\r＝＋－＠]/

export function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text
}

function fieldOf(cell: OutCell, decimalMark: string): string {
  if (typeof cell !== 'string') return cell.figure.replace('.', decimalMark)
  const text = FORMULA.test(cell) ? `'${cell}` : cell
  // A semicolon is quoted too, since a Brazilian spreadsheet would start a new cell at it.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Where the comma marks decimals, a spreadsheet expects a semicolon between cells. */
export function csvOf(rows: readonly (readonly OutCell[])[], decimalMark: '.' | ',' = '.'): string {
  const separator = decimalMark === ',' ? ';' : ','
  return rows
    .map((cells) => `${cells.map((cell) => fieldOf(cell, decimalMark)).join(separator)}\n`)
    .join('')
}
