import type { Money } from '../../../shared/money.ts'
import { amountIn, typed } from '../../ui/fields/amounts.ts'

/** A tender's box. It follows what is due until the cashier types in it, and is then left alone. */
export class TenderAmount {
  readonly #due: () => Money
  #edited: string | undefined = $state()

  constructor(due: () => Money) {
    this.#due = due
  }

  get text(): string {
    return this.#edited ?? typed(this.#due())
  }

  set text(text: string) {
    this.#edited = text === typed(this.#due()) ? undefined : text
  }

  get amount(): Money {
    return amountIn(this.text)
  }
}
