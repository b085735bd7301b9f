import type { DisplayView } from '../../shared/display.ts'
import type { Station } from '../station/station.ts'

/** Has a window open while there is a display to show. One that somebody closes stays closed until it is turned on again. */
export function keepSecondScreen(
  station: Station,
  open: () => { readonly close: () => void }
): () => void {
  let window: ReturnType<typeof open> | undefined
  const follow = (view: DisplayView | null): void => {
    if (!view) window?.close()
    window = view ? (window ?? open()) : undefined
  }
  const stopWatching = station.display.watch(follow)
  return () => {
    stopWatching()
    follow(null)
  }
}
