/** One row of a file, read by our names for its columns. Whatever is wrong is thrown, at its column. */
import { holdsCardNumber, trackIndex } from '../../core/codes/card-track.ts'
import type { Accepted, Scheme } from '../../core/index.ts'
import type { PlainDate } from '../../shared/dates.ts'
import { MAX_UNITS } from '../../shared/decimal.ts'
import { FILE_LIMITS, type ColumnName, type Mapping } from '../../shared/files.ts'
import { wordsOf } from '../../shared/words.ts'
import { accepted, Refused, refused } from '../refused.ts'
import { unguarded } from './csv.ts'
import { checkMending, identifierIn } from './damage.ts'
import type { Doubts } from './doubts.ts'
import type { Cell, SheetRow } from './sheet.ts'

export interface Reading {
  readonly mapping: Mapping
  readonly width: number
  readonly doubts: Doubts
  readonly onLostZeros: (column: ColumnName, row: number) => void
}

const YES_OR_NO = { yes: 'y true 1 x sim s ya', no: 'n false 0 nao tidak' }

export class Row {
  readonly #row: SheetRow
  readonly #reading: Reading

  constructor(row: SheetRow, reading: Reading) {
    this.#row = row
    this.#reading = reading
    if (row.cells.some((cell) => typeof cell === 'string' && cell.length > FILE_LIMITS.cell)) {
      throw refused('cellTooLong', { limit: FILE_LIMITS.cell })
    }
    // An unquoted 18,90 would otherwise be read as 18, and push the later columns along.
    if (
      row.cells.length > reading.width &&
      row.cells.slice(reading.width).some((cell) => String(cell).trim() !== '')
    ) {
      throw refused('extraCells')
    }
  }

  has(column: ColumnName): boolean {
    return String(this.#cell(column)).trim() !== ''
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

  /** A cell may hold several, parted by `|`. */
  identifiers(column: ColumnName): string[] {
    const texts = this.identifier(column).split('|')
    return texts.map((text) => text.trim()).filter(Boolean)
  }

  checked<Id extends string>(column: ColumnName, scheme: Scheme<Id>, text: string): Accepted<Id> {
    const { verdict, hadLostZeros } = checkMending(scheme, text)
    if (hadLostZeros) this.#reading.onLostZeros(column, this.#row.number)
    return accepted(verdict, column)
  }

  /** In whole units of its last decimal place. */
  figure(column: ColumnName, decimals: number): number {
    const cell = this.#cell(column)
    const meaning = typeof cell === 'number' ? String(cell) : this.#meaning(column, 'figure')
    const [, whole, fraction = ''] = /^(\d*)\.?(\d*)$/.exec(meaning ?? '-') ?? []
    const units = Number((whole ?? NaN).toString() + fraction.padEnd(decimals, '0'))
    if (!(units <= MAX_UNITS) && fraction.length <= decimals)
      throw refused('notAFigure', { text: this.#quoted(column) }).at(column)
    if (fraction.length > decimals)
      throw refused('tooPrecise', { text: this.#quoted(column), decimals }).at(column)
    return units
  }

  isNumber(column: ColumnName): boolean {
    return typeof this.#cell(column) === 'number'
  }

  date(column: ColumnName): PlainDate {
    const date = this.#meaning(column, 'date')
    if (date === undefined) throw refused('notADate').at(column)
    return date
  }

  /** Each choice comes with its other spellings. An empty cell chooses none. */
  choice<Choice extends string>(
    column: ColumnName,
    choices: Record<Choice, string>
  ): Choice | undefined {
    if (!this.has(column)) return undefined
    const word = wordsOf(String(this.#cell(column))).join('')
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

  isYes(column: ColumnName): boolean {
    return this.choice(column, YES_OR_NO) === 'yes'
  }

  #cell(column: ColumnName): Cell {
    return this.#row.cells[this.#reading.mapping[column] ?? -1] ?? ''
  }

  /** Short enough that no card number could be repeated whole. */
  #quoted(column: ColumnName): string {
    return String(this.#cell(column))
      .trim()
      .replace(/\p{Cc}/gu, ' ')
      .replace(/^(.{12}).+/, '$1…')
  }

  #meaning(column: ColumnName, notation: 'figure' | 'date'): string | undefined {
    const { doubts, mapping } = this.#reading
    return this.#at(column, () =>
      doubts.meaningOf(String(this.#cell(column)).trim(), mapping[column] ?? -1, notation)
    )
  }

  #at<Result>(column: ColumnName, read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      throw error instanceof Refused ? error.at(column) : error
    }
  }
}
