export function plainLowerCase(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}

/** A text's words, in lower case and without accents, for comparing names. */
export function wordsOf(text: string): string[] {
  return plainLowerCase(text).match(/[\p{L}\p{N}]+/gu) ?? []
}

/** Whether each of the sought words begins one of the text's, in any order. */
export function hasWords(text: string, sought: string): boolean {
  const words = wordsOf(`${text} ${text.replace(/['’]/g, '')}`)
  return wordsOf(sought).every((start) => words.some((word) => word.startsWith(start)))
}

/** A list of names as somebody types it. */
export function namesIn(text: string): string[] {
  return text
    .split(/[,;]/)
    .map((name) => name.trim())
    .filter(Boolean)
}
