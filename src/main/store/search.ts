/** More words than a name has add time and find nothing new. */
const MOST_WORDS = 8

/**
 * Turns what the clerk typed into a full-text query: every word, as a beginning, in any order. Only
 * letters and digits get through, so nothing typed can act as an operator.
 */
export function wordsQuery(text: string): string | undefined {
  const words = text.normalize('NFC').match(/[\p{L}\p{N}]+/gu) ?? []
  const terms = words.slice(0, MOST_WORDS).map((word) => `"${word}"*`)
  return terms.join(' ') || undefined
}
