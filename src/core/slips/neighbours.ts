import type { Scheme } from '../scheme.ts'
import { plain } from '../text/characters.ts'
import { isReadable } from '../text/reader.ts'
import type { Checked } from '../verdict.ts'
import { confusion } from './keys.ts'
import { MISREADINGS, SLIPS, undoSlip, type Edit, type Slip } from './slips.ts'

export interface Neighbour<Id extends string = string> {
  readonly value: Checked<Id>
  /** The likeliest slip that leads from this number to the text, and where in the text. */
  readonly slip: Slip
  readonly at: number
  /** Its share among all of the text's neighbours: they add up to 1. */
  readonly likelihood: number
}

/**
 * Verhoeff's count of human errors, as reported second-hand. He leaves out slips of length, so
 * those two shares are estimates.
 */
const SHARES: Record<Slip, number> = {
  wrong: 0.79,
  swap: 0.1,
  'jump-swap': 0.008,
  twin: 0.005,
  'jump-twin': 0.003,
  dropped: 0.08,
  doubled: 0.02
}

/** The work grows with the square of the length, and nobody types a longer number. */
export const LONGEST_WITH_NEIGHBOURS = 200

/** How likely somebody who meant `edit.text` was to type `text`, but for a common factor. */
function weightOf(slip: Slip, text: string, edit: Edit, characters: string): number {
  if (!MISREADINGS.includes(slip)) return SHARES[slip]
  const meant = edit.text[edit.at]!
  let all = 0
  for (const other of characters) if (other !== meant) all += confusion(meant, other)
  return (SHARES[slip] * confusion(meant, plain(text[edit.at]!))) / all
}

/**
 * The valid numbers one slip from a text, likeliest first: what a mistyped number may have been, or
 * what a valid one could be mistaken for. Nearly all are somebody else's number, so look them up in
 * your records, and never offer them as they are.
 */
export function neighbours<Id extends string>(scheme: Scheme<Id>, text: string): Neighbour<Id>[] {
  if (!isReadable(text) || text.length > LONGEST_WITH_NEIGHBOURS) return []
  const own = scheme.check(text)
  const ways = SLIPS.flatMap((slip) =>
    undoSlip(slip, text, scheme.characters)
      .filter((edit) => scheme.isValid(edit.text))
      .map((edit) => ({ slip, edit, weight: weightOf(slip, text, edit, scheme.characters) }))
  ).sort((a, b) => b.weight - a.weight)

  const found = new Map<string, Neighbour<Id>>()
  let total = 0
  for (const { slip, edit, weight } of ways) {
    const verdict = scheme.check(edit.text)
    if (verdict.status !== 'valid' || ('value' in own && own.value === verdict.value)) continue
    const { value } = verdict
    const first = found.get(value) ?? { value, slip, at: edit.at, likelihood: 0 }
    found.set(value, { ...first, likelihood: first.likelihood + weight })
    total += weight
  }
  return [...found.values()]
    .map((each) => ({ ...each, likelihood: each.likelihood / total }))
    .sort((a, b) => b.likelihood - a.likelihood)
}
