/** Keeps a card's track out of every box, where it comes by pasting or too slowly to be a burst. */
import { trackIndex } from '../../core/codes/card-track.ts'
import { toast } from '../ui/feedback/toast.svelte.ts'
import { t } from './station.svelte.ts'

function cutTrack({ target: box }: Event): void {
  if (!(box instanceof HTMLInputElement)) return
  const index = trackIndex(box.value)
  if (index < 0) return
  box.value = box.value.slice(0, index)
  toast('warn', t('refusal.cardData'))
}

export function guardAgainstTracks(): void {
  // In the capture phase, so that the box's own listeners see only what is left.
  addEventListener('input', cutTrack, true)
}
