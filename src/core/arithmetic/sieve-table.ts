/**
 * A number's weighted checks, merged into one table, so that reading a text and doing all of its
 * sums is one look-up and one addition for each character. The table is made from the checks
 * themselves, and holds no rule of its own.
 *
 * Each check has a lane of a 32-bit word: its sum in the low bits, and above them the check
 * character as found. A table has, in order:
 * - a row for each position, and one for what trails, with what each ASCII character adds;
 * - for each lane, the check character's code by the sum;
 * - by a character's code, the word that a run of that character gives.
 */
import { characterOf, CODE_COUNT, isSeparator } from '../text/characters.ts'
import { positions, type Check } from './check.ts'
import { WeightedCheck } from './weighted.ts'

export const LAYOUT = { row: 128, sumBits: 9, laneBits: 15, separator: -1, unusual: -2 } as const

const SUMS = 1 << LAYOUT.sumBits

/** Nothing where the checks do not fit in two lanes. */
export function sieveTable(
  checks: readonly Check[],
  length: number,
  characters: string
): number[] | undefined {
  const lanes = checks.filter((check) => check instanceof WeightedCheck)
  const fits = lanes.every(({ modulus }) => (modulus - 1) * length < SUMS)
  if (!fits || lanes.length !== checks.length || lanes.length > 2) return undefined

  function entry(position: number, code: number): number {
    if (isSeparator(characterOf(code))) return LAYOUT.separator
    if (position === length || !characters.includes(characterOf(code))) return LAYOUT.unusual
    return lanes.reduce((word, check, lane) => {
      const found = position === check.at ? code << LAYOUT.sumBits : 0
      const term = check.termAt(position, code) % check.modulus
      return word | ((found | term) << (lane * LAYOUT.laneBits))
    }, 0)
  }

  return [
    positions(0, length + 1).flatMap((at) =>
      positions(-48, LAYOUT.row - 48).map((code) => entry(at, code))
    ),
    // An unused lane stays at zero, and is expected to.
    [0, 1].flatMap((lane) => positions(0, SUMS).map((sum) => lanes[lane]?.codeFor(sum) ?? 0)),
    positions(0, CODE_COUNT).map((code) =>
      positions(0, length).reduce((word, at) => word + entry(at, code), 0)
    )
  ].flat()
}
