import { sieveTable } from './arithmetic/sieve-table.ts'
import { sieve } from './arithmetic/sieve.ts'
import { failedCheck, fitsLength, inFull } from './judge.ts'
import type { Rule } from './rule.ts'
import { decode } from './text/characters.ts'
import { codes, isReadable, read, type Alphabet } from './text/reader.ts'

/** Makes a scheme's `isValid`: through a sieve where one serves, and otherwise step by step. */
export function validity(rule: Rule<string>, alphabet: Alphabet): (text: string) => boolean {
  function stepByStep(text: string): boolean {
    const typed = isReadable(text) ? read(text, alphabet) : 0
    if (typed <= 0) return false
    const count = inFull(rule, typed)
    if (!fitsLength(rule, count) || failedCheck(rule, count)) return false
    return !rule.flaw?.(codes, count) && !rule.doubt?.(decode(codes, count))
  }

  function tableFor(length: number): number[] | undefined {
    if (!fitsLength(rule, length)) return undefined
    return sieveTable(rule.checks(codes, length), length, rule.characters)
  }

  if (!rule.siftable) return stepByStep
  return sieve(rule.shortest === rule.longest ? rule.longest : 0, tableFor, stepByStep)
}
