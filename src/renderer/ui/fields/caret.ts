import { compact, isSeparator } from '../../../core/text/characters.ts'

/** The place just after the text's first `count` characters, separators aside. */
function after(text: string, count: number): number {
  let place = 0
  for (let seen = 0; seen < count && place < text.length; place++) {
    if (!isSeparator(text.charAt(place))) seen++
  }
  return place
}

/** Lays a box's text out again, and leaves the caret by the character that it was by. */
export function reformat(box: HTMLInputElement, format: (text: string) => string): void {
  const formatted = format(box.value)
  if (formatted === box.value) return
  const caret = box.selectionStart ?? box.value.length
  const place = after(formatted, compact(box.value.slice(0, caret)).length)
  const wasAtEnd = caret === box.value.length
  box.value = formatted
  if (!wasAtEnd) box.setSelectionRange(place, place)
}

/** Deleting a separator would only bring it back, so the key takes the character beyond it. */
export function stepOverSeparator(box: HTMLInputElement, inputType: string): void {
  const { value, selectionStart, selectionEnd } = box
  if (selectionStart === null || selectionStart !== selectionEnd) return
  const isBetween = (place: number): boolean =>
    place < value.length - 1 && isSeparator(value.charAt(place))
  if (
    inputType === 'deleteContentBackward' &&
    selectionStart > 1 &&
    isBetween(selectionStart - 1)
  ) {
    box.setSelectionRange(selectionStart - 2, selectionStart)
  } else if (inputType === 'deleteContentForward' && isBetween(selectionStart)) {
    box.setSelectionRange(selectionStart, selectionStart + 2)
  }
}
