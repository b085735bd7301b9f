import type { Attachment } from 'svelte/attachments'

/** In the order that they were opened, which is not always their order in the page. */
const dialogs: Element[] = []

/** Returns a function that takes the dialog out again. */
export function trackDialog(dialog: Element): () => void {
  dialogs.push(dialog)
  return () => dialogs.splice(dialogs.indexOf(dialog), 1)
}

/** The part of the page that the clerk can use now: the topmost dialog, or else all of it. */
export function activeScope(): Element {
  return dialogs.at(-1) ?? document.body
}

/** Puts the caret where typing is expected: in the last box marked as home, which is the innermost task's. */
export function focusHome(): void {
  const homes = activeScope().querySelectorAll<HTMLElement>('[data-home]')
  const home = [...homes].at(-1)
  home?.focus()
  if (home instanceof HTMLInputElement) home.select()
}

/** Marks a box as the one that the caret starts in and returns to. */
export const home: Attachment<HTMLElement> = (element) => {
  element.dataset.home = ''
  const scope = element.closest('dialog') ?? document.body
  // A box that comes or goes behind a dialog must not move the caret in it.
  const refocus = (): void => queueMicrotask(() => scope === activeScope() && focusHome())
  refocus()
  return refocus
}
