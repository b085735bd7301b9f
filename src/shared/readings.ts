import type { Swipe } from '../core/codes/card-track.ts'

/** What a scanner or card reader has sent, after main has decoded and redacted it. */
export type Decoded = { readonly kind: 'code'; readonly text: string } | Swipe

/** It waits in main's queue until the desk in front has dealt with it. */
export type Reading = Decoded & { readonly id: string }
