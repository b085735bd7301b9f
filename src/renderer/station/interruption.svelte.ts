/** Something that main wants of the people at the counter before a call can go through. */
export class Interruption<Wanted, Result> {
  #waiting = $state.raw<{ wanted: Wanted; answer: (result?: Result) => void }>()

  get wanted(): Wanted | undefined {
    return this.#waiting?.wanted
  }

  /** Gives nothing if they turn it down. */
  ask(wanted: Wanted): Promise<Result | undefined> {
    this.answer()
    return new Promise((answer) => (this.#waiting = { wanted, answer }))
  }

  answer(result?: Result): void {
    this.#waiting?.answer(result)
    this.#waiting = undefined
  }
}
