/** How readily one character is typed for another. */

/** The number row, the letters, and the keypad with its wide zero. */
const KEYBOARDS = [
  ['1234567890'],
  ['QWERTYUIOP', 'ASDFGHJKL', 'ZXCVBNM'],
  ['789', '456', '123', '00']
]

const LOOK_ALIKES = '0O 0Q 0D 08 06 09 1I 1L 17 2Z 27 38 49 5S 56 6G 68 8B 89 UV MN'.split(' ')

/** How many times likelier than any other character. These are estimates, not counts. */
const NEIGHBOUR = 8
const LOOK_ALIKE = 4

function neighbouringKeys(rows: readonly string[]): string[] {
  return rows.flatMap((row, y) =>
    row
      .split('')
      .flatMap((key, x) => [key + row.charAt(x + 1), key + (rows[y + 1]?.charAt(x) ?? '')])
  )
}

function bothWays(pairs: readonly string[]): ReadonlySet<string> {
  return new Set(pairs.flatMap((pair) => [pair, pair.charAt(1) + pair.charAt(0)]))
}

const NEIGHBOURS = bothWays(KEYBOARDS.flatMap(neighbouringKeys))
const ALIKE = bothWays(LOOK_ALIKES)

/** A digit is typed for a digit, a letter for a letter, and either for what looks like it. */
export function mayBeTypedFor(meant: string, typed: string): boolean {
  return /\d/.test(meant) === /\d/.test(typed) || ALIKE.has((meant + typed).toUpperCase())
}

export function confusion(meant: string, typed: string): number {
  const pair = (meant + typed).toUpperCase()
  return Math.max((NEIGHBOURS.has(pair) ? NEIGHBOUR : 0) + (ALIKE.has(pair) ? LOOK_ALIKE : 0), 1)
}
