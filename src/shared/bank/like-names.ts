import { distance } from 'fastest-levenshtein'
import { wordsOf } from '../words.ts'

const PARTICLES = ['d', 'da', 'das', 'de', 'do', 'dos', 'e', 'te', 'bin', 'binti']

/** Luis and Luiz, or an initial. A long word may be two letters out, as in a swap. */
function areLikeWords(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length)
  if (shorter === 1) return a[0] === b[0]
  return distance(a, b) <= (shorter > 4 ? 2 : shorter > 2 ? 1 : 0)
}

/** The shorter name first. */
function wordsOfBoth(a: string, b: string): [string[], string[]] {
  const [few = [], many = []] = [a, b]
    .map((name) => wordsOf(name).filter((word) => !PARTICLES.includes(word)))
    .sort((x, y) => x.length - y.length)
  return [few, many]
}

/** Two words in common, in any order, or all of a name that has only one. */
export function areLikeNames(a: string, b: string): boolean {
  const [few, many] = wordsOfBoth(a, b)
  const shared = few.filter((word) => many.some((other) => areLikeWords(word, other)))
  return shared.length >= Math.min(few.length, 2) || few.join('') === many.join('')
}
