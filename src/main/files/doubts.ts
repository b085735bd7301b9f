/** Settles what a column leaves in doubt: as the user says, by the rest of the column, or by the country. */
import { COUNTRIES, type CountryCode } from '../../shared/country.ts'
import type { Conventions, Remark } from '../../shared/files.ts'
import { refused } from '../refused.ts'
import { dateMeanings, figureMeanings, fitting, type Meanings, type Way } from './figures.ts'
import type { Table } from './table.ts'

export type Notation = 'figure' | 'date'

const MEANINGS: Record<Notation, (text: string) => Meanings> = {
  figure: figureMeanings,
  date: dateMeanings
}

interface Survey {
  /** The ways that some cell fits alone. */
  readonly proven: Set<Way>
  hasDoubt: boolean
}

export class Doubts {
  readonly #chosen: Record<Notation, Way | undefined>
  readonly #usual: Record<Notation, Way>
  readonly #surveys = new Map<number, Survey>()

  constructor(country: CountryCode, { decimalMark, dateOrder }: Conventions) {
    this.#chosen = { figure: decimalMark, date: dateOrder }
    this.#usual = { figure: COUNTRIES[country].decimalMark, date: 'day-first' }
  }

  /** Goes through the whole file once, and returns what it decided. */
  async survey(
    table: Table,
    columns: ReadonlyMap<number, Notation>,
    onProgress: (share: number) => void
  ): Promise<Remark[]> {
    const open = [...columns].filter(([, notation]) => !this.#chosen[notation])
    for (const [place] of open) this.#surveys.set(place, { proven: new Set(), hasDoubt: false })
    for await (const { rows, progress } of open.length > 0 ? table.batches() : []) {
      for (const [place, notation] of open) {
        for (const { cells } of rows) this.#note(place, notation, cells[place])
      }
      onProgress(progress)
    }
    return open.flatMap(([place, notation]) =>
      this.#remarksOn(place, notation, table.headers[place] ?? '')
    )
  }

  /** Nothing where the text is no figure, or no date. */
  meaningOf(text: string, place: number, notation: Notation): string | undefined {
    const meanings = MEANINGS[notation](text)
    const chosen = this.#chosen[notation]
    if (chosen) return meanings[chosen]
    const [first, second] = fitting(meanings)
    if (!second || first?.[1] === second[1]) return first?.[1]
    const proven = [...(this.#surveys.get(place)?.proven ?? [])]
    if (proven.length > 1) throw refused(`doubtful-${notation}`, { text })
    return meanings[proven[0] ?? this.#usual[notation]]
  }

  #note(place: number, notation: Notation, cell: unknown): void {
    const survey = this.#surveys.get(place)
    if (!survey || typeof cell !== 'string' || cell.length > 40) return
    const [first, second] = fitting(MEANINGS[notation](cell.trim()))
    if (first && !second) survey.proven.add(first[0])
    else if (first?.[1] !== second?.[1]) survey.hasDoubt = true
  }

  #remarksOn(place: number, notation: Notation, column: string): Remark[] {
    const { proven = new Set<Way>(), hasDoubt = false } = this.#surveys.get(place) ?? {}
    const [reading, other] = proven
    if (reading === 'month-first' && !other) return [{ remark: 'by-column', column, reading }]
    if (!hasDoubt || other) return []
    return [
      {
        remark: reading ? 'by-column' : 'by-country',
        column,
        reading: reading ?? this.#usual[notation]
      }
    ]
  }
}
