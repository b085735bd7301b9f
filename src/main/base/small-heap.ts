import { setFlagsFromString } from 'node:v8'

/**
 * For work that streams through much data. Left alone on a roomy computer, V8 lets its nursery
 * grow past 100 MB and its heap to four times what is live, for garbage that lasts for one row.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--heap-growing-percent=30')
}
