import { untrack } from 'svelte'
import { link } from './link.svelte.ts'

/** A long report is not added up again for each sale: it rests ten times as long as it took. */
const REST_FACTOR = 10

/** While a component is shown, does something again whenever another lane's work has arrived. */
export function afterArrivals(refresh: () => Promise<unknown>): void {
  let seen = untrack(() => link.arrivals)
  let isResting = $state(false)

  $effect(() => {
    if (isResting || link.arrivals === seen) return
    seen = link.arrivals
    isResting = true
    const began = performance.now()
    void untrack(refresh).then(() =>
      setTimeout(() => (isResting = false), (performance.now() - began) * REST_FACTOR)
    )
  })
}
