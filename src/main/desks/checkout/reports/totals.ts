/** Rows of figures, added up by a key as they come. */
export class Totals<Row extends Readonly<Record<Figure, number>>, Figure extends string> {
  readonly #rows = new Map<string, Row>()
  readonly #keyOf: (row: Row) => string
  readonly #figures: readonly Figure[]

  constructor(keyOf: (row: Row) => string, figures: readonly Figure[]) {
    this.#keyOf = keyOf
    this.#figures = figures
  }

  add(rows: readonly Row[]): void {
    for (const row of rows) {
      const soFar: Record<Figure, number> | undefined = this.#rows.get(this.#keyOf(row))
      if (soFar) for (const name of this.#figures) soFar[name] += row[name]
      else this.#rows.set(this.#keyOf(row), { ...row })
    }
  }

  all(): Row[] {
    return [...this.#rows.values()]
  }
}
