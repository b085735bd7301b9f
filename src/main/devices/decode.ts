import { looksLikeTrack, readSwipe } from '../../core/codes/card-track.ts'
import type { DeviceKind } from '../../shared/devices.ts'
import type { Decoded } from '../../shared/readings.ts'

/** Card data stops here: what is returned is safe to show, keep and log. */
export function decodeFrame(frame: string, from: DeviceKind): Decoded {
  if (from === 'card-reader' || looksLikeTrack(frame)) return readSwipe(frame)
  return { kind: 'code', text: frame }
}
