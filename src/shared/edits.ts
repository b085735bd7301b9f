/** A form saves only what was changed on it, so that it does not undo what another lane has done since it was opened. */

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** Fields that go `together` are all taken from the form if one is. */
export function withEdits<Fields extends object>(
  now: Fields,
  opened: Partial<NoInfer<Fields>>,
  edited: Fields,
  together: readonly (keyof Fields)[] = []
): Fields {
  const isEdited = (name: keyof Fields): boolean => !isSame(opened[name], edited[name])
  const untouched = (Object.keys(opened) as (keyof Fields)[]).filter(
    (name) => !(together.includes(name) ? together : [name]).some(isEdited)
  )
  return { ...edited, ...Object.fromEntries(untouched.map((name) => [name, now[name]])) }
}

/** The same for a list: what the form added and removed. */
export function withEditedItems<Item>(
  now: readonly Item[],
  opened: readonly Item[],
  edited: readonly Item[],
  keyOf: (item: Item) => string
): Item[] {
  const has = (list: readonly Item[], item: Item): boolean =>
    list.some((each) => keyOf(each) === keyOf(item))
  return [
    ...edited.filter((item) => has(now, item) || !has(opened, item)),
    ...now.filter((item) => !has(opened, item) && !has(edited, item))
  ]
}
