import type { Tone } from './tone.ts'

const SHOWN_MS = 6000

let current = $state.raw<{ tone: Tone; text: string }>()
let timer: ReturnType<typeof setTimeout> | undefined

export function currentToast(): typeof current {
  return current
}

/** Says something that has no place of its own on the screen. */
export function toast(tone: Tone, text: string): void {
  current = { tone, text }
  clearTimeout(timer)
  timer = setTimeout(() => (current = undefined), SHOWN_MS)
}

export function dismissToast(): void {
  current = undefined
}

/** For good news that makes the page start afresh. */
export function toastAfterReload(text: string): void {
  sessionStorage.setItem('toast', text)
}

export function showKeptToast(): void {
  const text = sessionStorage.getItem('toast')
  sessionStorage.removeItem('toast')
  if (text) toast('good', text)
}
