import { ring, type Sound } from '../ui/feedback/tones.ts'
import { station } from './station.svelte.ts'

/** It waits for the next task, so that the screen never waits for the speaker. */
export function sound(name: Sound): void {
  if (station.settings.sounds) setTimeout(() => ring(name))
}
