/** Up to this many records are saved in the file's order, which is the one that people expect. */
const STRETCH = 50_000
const BATCH = 300

/**
 * In a large index, each key that comes in no order costs a page written to the disk. So the rest
 * of a long file is sorted a stretch at a time, and keys that share a page are saved together.
 */
export class SaveOrder<Record> {
  readonly #keyOf: ((record: Record) => number) | undefined
  readonly #held: { readonly key: number; readonly record: Record }[] = []
  #count = 0

  constructor(keyOf: ((record: Record) => number) | undefined) {
    this.#keyOf = keyOf
  }

  /** Returns the batches that are now ready to be saved. */
  take(records: Record[]): Record[][] {
    this.#count += records.length
    if (!this.#keyOf || this.#count <= STRETCH) return [records]
    for (const record of records) this.#held.push({ key: this.#keyOf(record), record })
    return this.#held.length >= STRETCH ? this.rest() : []
  }

  rest(): Record[][] {
    const sorted = this.#held.splice(0).sort((a, b) => a.key - b.key)
    return Array.from({ length: Math.ceil(sorted.length / BATCH) }, (_, i) =>
      sorted.slice(i * BATCH, (i + 1) * BATCH).map(({ record }) => record)
    )
  }
}
