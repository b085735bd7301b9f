/** The id that is current after a key: the next or the last for an arrow, and otherwise the same. */
export function arrowStep(
  event: KeyboardEvent,
  items: readonly { id: string }[],
  currentId: string | undefined
): string | undefined {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
  if (!step) return currentId
  event.preventDefault()
  return items[items.findIndex(({ id }) => id === currentId) + step]?.id ?? currentId
}

/** For the current row of a list that scrolls. */
export function reveal(row: HTMLElement): void {
  row.scrollIntoView({ block: 'nearest' })
}
