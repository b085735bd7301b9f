/** The fast path of `isValid`. Its odd shapes were each found to pay by `npm run bench`. */
import type { LAYOUT } from './sieve-table.ts'

// Spelt out again, since the engine folds a module's own literals but not imported values.
const ROW: typeof LAYOUT.row = 128
const SUM_BITS: typeof LAYOUT.sumBits = 9
const LANE_BITS: typeof LAYOUT.laneBits = 15
const SEPARATOR: typeof LAYOUT.separator = -1
const UNUSUAL: typeof LAYOUT.unusual = -2
const SUMS = 1 << SUM_BITS

/** Longer numbers are too rare to be worth a table each. */
const LONGEST_NUMBER = 20
const LONGEST_TEXT = 32

/** One array for all tables: its address is then known, and a masked index needs no bounds check. */
const WITHIN = (1 << 17) - 1
const TABLES = new Int32Array(WITHIN + 1)
const UNBUILT = 0
const NONE = -1
let used = 1

function place(table: readonly number[] | undefined): number {
  if (!table || used + table.length > TABLES.length) return NONE
  TABLES.set(table, used)
  used += table.length
  return used - table.length
}

/** For a text with no room for separators. It has no branch, and takes two characters a turn. */
function sumPlain(start: number, text: string): number {
  const length = text.length
  let units = length & 1 ? text.charCodeAt(0) : 0
  let word = length & 1 ? TABLES[(start + units) & WITHIN]! : 0
  let entries = word
  for (let i = length & 1, row = start + i * ROW; i < length; i += 2, row = (row + 2 * ROW) | 0) {
    const first = text.charCodeAt(i)
    const second = text.charCodeAt(i + 1)
    const ofFirst = TABLES[(row + first) & WITHIN]!
    const ofSecond = TABLES[(row + ROW + second) & WITHIN]!
    units |= first | second
    entries |= ofFirst | ofSecond
    word = (word + ofFirst + ofSecond) | 0
  }
  return units >= ROW || entries < 0 ? UNUSUAL : word
}

function sumPunctuated(start: number, end: number, text: string): number {
  let row = start
  let word = 0
  for (let i = 0, length = text.length; i < length; i++) {
    const unit = text.charCodeAt(i)
    const entry = unit < ROW ? TABLES[(row + unit) & WITHIN]! : UNUSUAL
    if (entry === UNUSUAL) return UNUSUAL
    if (entry === SEPARATOR) continue
    word = (word + entry) | 0
    row = (row + ROW) | 0
  }
  return row === end ? word : UNUSUAL
}

/** Zero if the checks hold, more if they do not, and UNUSUAL if the table cannot tell. */
function misses(start: number, length: number, text: string): number {
  if (start <= UNBUILT) return UNUSUAL
  const end = (start + length * ROW) | 0
  const word = text.length === length ? sumPlain(start, text) : sumPunctuated(start, end, text)
  const first = word & ((1 << LANE_BITS) - 1)
  const second = word >> LANE_BITS
  const expected = (end + ROW) | 0
  const run = TABLES[(expected + 2 * SUMS + (first >> SUM_BITS)) & WITHIN]
  if (word < 0 || word === run) return UNUSUAL
  const ofFirst = TABLES[(expected + (first & (SUMS - 1))) & WITHIN]!
  const ofSecond = TABLES[(expected + SUMS + (second & (SUMS - 1))) & WITHIN]!
  return ((ofFirst ^ (first >> SUM_BITS)) | (ofSecond ^ (second >> SUM_BITS))) & 0xff
}

/** Every ASCII separator comes before 0. */
function countCharacters(text: string): number {
  let count = 0
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= 48) count++
  return count
}

/**
 * Answers by table where it can. `slowly` gets the rest: a text of a wrong length, a character that
 * is lower-case, pasted or foreign, and what may be a run of one character. With an `onlyLength` of
 * zero, the first guess is that the text has no separators.
 */
export function sieve(
  onlyLength: number,
  tableFor: (length: number) => readonly number[] | undefined,
  slowly: (text: string) => boolean
): (text: string) => boolean {
  const starts = new Int32Array(LONGEST_TEXT + 1).fill(NONE, LONGEST_NUMBER + 1)

  function afterCounting(text: string): boolean {
    const length = countCharacters(text)
    if (starts[length] === UNBUILT) starts[length] = place(tableFor(length))
    const missed = misses(starts[length]!, length, text)
    return missed < 0 ? slowly(text) : missed === 0
  }

  return (text) => {
    if (typeof text !== 'string' || text.length > LONGEST_TEXT) return slowly(text)
    const length = onlyLength || text.length
    const missed = misses(starts[length]!, length, text)
    return missed < 0 ? afterCounting(text) : missed === 0
  }
}
