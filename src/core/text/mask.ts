/**
 * Lays characters into a mask such as `###.###-##`. A separator appears only once a character
 * follows it, so that Backspace is never stuck behind one. Surplus characters go at the end.
 */
export function applyMask(characters: string, mask: string): string {
  let text = ''
  let used = 0
  for (const slot of mask) {
    if (used === characters.length) break
    text += slot === '#' ? characters[used++]! : slot
  }
  return text + characters.slice(used)
}

export function groupsOfFour(length: number): string {
  return '#### '.repeat(Math.ceil(length / 4)).trimEnd()
}
