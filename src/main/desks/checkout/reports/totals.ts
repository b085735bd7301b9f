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
      const soFar = this.#rows.get(this.#keyOf(row))
      const sums = this.#figures.map((name) => [name, row[name] + (soFar?.[name] ?? 0)] as const)
      this.#rows.set(this.#keyOf(row), { ...row, ...Object.fromEntries(sums) })
    }
  }

  all(): Row[] {
    return [...this.#rows.values()]
  }
}
