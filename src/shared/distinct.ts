/** The first item with each key, in their order. */
export function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const keys = items.map(keyOf)
  return items.filter((_, i) => keys.indexOf(keys[i]) === i)
}
