/** One row of a file, read by our names for its columns. Whatever is wrong is thrown, at its column. */
import { holdsCardNumber, trackIndex } from '../../core/codes/card-track.ts'
import type { Accepted, Scheme } from '../../core/index.ts'
import type { PlainDate } from '../../shared/dates.ts'
import { MAX_UNITS } from '../../shared/decimal.ts'
import { FILE_LIMITS, type Mapping } from '../../shared/files/files.ts'
import type { ColumnName } from '../../shared/files/lists.ts'
import { accepted, refused, Refused } from '../base/refused.ts'
import { foldedWords, isBlank, isEmpty, yesOrNoIn } from './cells.ts'
import type { FileConventions, Notation } from './conventions.ts'
import { unguarded } from './csv.ts'
import { checkMending, identifierIn } from './damage.ts'
import type { Cell, SheetRow } from './sheet.ts'

export interface RowSource {
  readonly mapping: Mapping
  readonly wordColumns: readonly ColumnName[]
  readonly conventions: FileConventions
  readonly onLostZeros: (column: ColumnName, row: number) => void
}

export class Row {
  readonly #row: SheetRow
  readonly #source: RowSource

  constructor(row: SheetRow, source: RowSource) {
    this.#row = row
    this.#source = source
  }

  has(column: ColumnName): boolean {
    return this.#cell(column) !== ''
  }

  /** Whether the file has such a column at all. */
  isGiven(column: ColumnName): boolean {
    return column in this.#source.mapping
  }

  /** One line of somebody's words. A cell may have been wrapped by hand. */
  text(column: ColumnName, longest: number): string {
    const text = unguarded(String(this.#cell(column)).trim())
      .replace(/\s*[\r\n\t]\s*/g, ' ')
      .normalize('NFC')
    if (text.length > longest) throw refused('cellTooLong', { limit: longest }).at(column)
    if (/[\p{Cc}\ufffd]/u.test(text)) throw refused('brokenText').at(column)
    if (trackIndex(text) >= 0 || holdsCardNumber(text)) throw refused('cardData').at(column)
    return text
  }

  required(column: ColumnName): this {
    if (!this.has(column)) throw refused('emptyCell').at(column)
    return this
  }

  identifier(column: ColumnName): string {
    return this.#at(column, () => identifierIn(this.#cell(column)))
  }

  /** A cell may hold several, parted by `|`. Zeros alone stand for none. */
  identifiers(column: ColumnName): string[] {
    const texts = this.identifier(column).split('|')
    return texts.map((text) => text.trim()).filter((text) => /[^0\s./-]/.test(text))
  }

  checked<Id extends string>(column: ColumnName, scheme: Scheme<Id>, text: string): Accepted<Id> {
    const { verdict, hadLostZeros } = checkMending(scheme, text)
    if (hadLostZeros) this.#source.onLostZeros(column, this.#row.number)
    return accepted(verdict, column)
  }

  /** In whole units of its last decimal place. */
  figure(column: ColumnName, decimals: number, cell = this.#cell(column)): number {
    const meaning = typeof cell === 'number' ? String(cell) : this.#meaning(column, 'figure', cell)
    const [, whole, fraction = ''] = /^(\d*)\.?(\d*)$/.exec(meaning ?? '-') ?? []
    const units = Number((whole ?? NaN).toString() + fraction.padEnd(decimals, '0'))
    if (!(units <= MAX_UNITS) && fraction.length <= decimals)
      throw refused('notAFigure', { text: this.#quoted(column) }).at(column)
    if (fraction.length > decimals)
      throw refused('tooPrecise', { text: this.#quoted(column), decimals }).at(column)
    return units
  }

  /** A count or a weight, which may be below zero. */
  quantity(column: ColumnName, decimals: number): number {
    const cell = this.#cell(column)
    const size =
      typeof cell === 'number' ? Math.abs(cell) : unguarded(cell.trim()).replace(/^[-−]/, '')
    const isNegative = typeof cell === 'number' ? cell < 0 : size !== unguarded(cell.trim())
    if (typeof size === 'string')
      this.#at(column, () => this.#source.conventions.refuseGuessedThousands(size))
    return (isNegative ? -1 : 1) * this.figure(column, decimals, size) + 0
  }

  /** One for each of several things in the row, parted by `|`. */
  figures(column: ColumnName, decimals: number): (number | null)[] {
    const cell = this.#cell(column)
    const parts = typeof cell === 'number' ? [cell] : cell.split('|')
    return parts.map((part) =>
      String(part).trim() === '' ? null : this.figure(column, decimals, part)
    )
  }

  /** For a figure that another system may keep more finely than we do. */
  rounded(column: ColumnName, decimals: number): number {
    const cell = this.#cell(column)
    const meaning = typeof cell === 'number' ? cell : Number(this.#meaning(column, 'figure', cell))
    return this.figure(column, decimals, Number(meaning.toFixed(decimals)))
  }

  isNumber(column: ColumnName): boolean {
    return typeof this.#cell(column) === 'number'
  }

  date(column: ColumnName): PlainDate {
    const date = this.#meaning(column, 'date', this.#cell(column))
    if (date === undefined) throw refused('notADate').at(column)
    return date
  }

  /** Each choice comes with its other spellings. An empty cell chooses none. */
  choice<Choice extends string>(
    column: ColumnName,
    choices: Record<Choice, string>
  ): Choice | undefined {
    if (!this.has(column)) return undefined
    const word = foldedWords(this.#cell(column)).replaceAll(' ', '')
    const names = Object.keys(choices) as Choice[]
    const choice = names.find(
      (name) => name.replace('-', '') === word || choices[name].split(' ').includes(word)
    )
    if (!choice)
      throw refused('notAChoice', { text: this.#quoted(column), choices: names.join(', ') }).at(
        column
      )
    return choice
  }

  /** Nothing for an empty cell. */
  flag(column: ColumnName): boolean | undefined {
    const flag = this.has(column) ? yesOrNoIn(this.#cell(column)) : undefined
    if (flag !== undefined || !this.has(column)) return flag
    throw refused('notAChoice', { text: this.#quoted(column), choices: 'yes, no' }).at(column)
  }

  #cell(column: ColumnName): Cell {
    const place = this.#source.mapping[column]
    const cell = place === undefined ? '' : (this.#row.cells[place] ?? '')
    if (typeof cell === 'string' && cell.length > FILE_LIMITS.cell)
      throw refused('cellTooLong', { limit: FILE_LIMITS.cell }).at(column)
    return cell === '' ||
      (this.#source.wordColumns.includes(column) ? isBlank(cell) : isEmpty(cell))
      ? ''
      : cell
  }

  /** Short enough that no card number could be repeated whole. */
  #quoted(column: ColumnName): string {
    return String(this.#cell(column))
      .trim()
      .replace(/\p{Cc}/gu, ' ')
      .replace(/^(.{12}).+/, '$1…')
  }

  #meaning(column: ColumnName, notation: Notation, cell: Cell): string | undefined {
    return this.#at(column, () => this.#source.conventions.meaningOf(String(cell).trim(), notation))
  }

  #at<Result>(column: ColumnName, read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      throw error instanceof Refused ? error.at(column) : error
    }
  }
}
