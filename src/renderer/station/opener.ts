import { getContext, setContext } from 'svelte'

type Opener = (screen: string) => void
const CONTEXT = Symbol('opener')

export function shareOpener(open: Opener): void {
  setContext(CONTEXT, open)
}

/** What turns to another screen, for a component that has brought one into being. */
export function screenOpener(): Opener {
  return getContext(CONTEXT)
}
