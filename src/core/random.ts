import { DIGITS } from './text/characters.ts'

/** A seeded source of test numbers. It is not fit for secrets. */
export class Random {
  #state = 0x811c9dc5

  constructor(seed: number | string = Math.random()) {
    // FNV-1a, so that seeds 1, 2, 3… start far apart.
    for (const character of String(seed)) {
      this.#state = Math.imul(this.#state ^ character.charCodeAt(0), 0x01000193)
    }
  }

  /** From 0 up to but not including 1: a Weyl sequence through MurmurHash3's finaliser. */
  fraction(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1))
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)]!
  }

  characters(count: number, from: string = DIGITS): string {
    return Array.from({ length: count }, () => this.pick(from)).join('')
  }
}
