/** What is current after a key: the next or the last for an arrow, and otherwise the same. */
export function arrowAmong<Option>(
  event: KeyboardEvent,
  options: readonly Option[],
  current: Option
): Option {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
  if (!step) return current
  event.preventDefault()
  return options[options.indexOf(current) + step] ?? current
}

/** The same for a list of records, by their ids. */
export function arrowStep(
  event: KeyboardEvent,
  items: readonly { id: string }[],
  currentId: string | undefined
): string | undefined {
  return arrowAmong(
    event,
    items.map(({ id }) => id),
    currentId
  )
}

/** For the current row of a list that scrolls. */
export function reveal(row: HTMLElement): void {
  row.scrollIntoView({ block: 'nearest' })
}
