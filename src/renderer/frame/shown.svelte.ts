import type { DisplayView } from '../../shared/display.ts'
import type { Voice } from '../../shared/messages/translate.ts'

/** What a second screen has been told to show. */
export class Shown {
  view: DisplayView | null = $state.raw(null)
}

/** What a desk's `display/Display.svelte` is given. */
export interface DisplayProps<Content> extends Pick<DisplayView, 'country' | 'businessName'> {
  readonly voice: Voice
  readonly content: Content
}
