import { Submission } from '../../ui/fields/submission.svelte.ts'

/** A refund's form. Once the manager has been told that the drawer is short, sending it again gives it anyway. */
export class Refunding extends Submission {
  get terms(): { key: string; despiteShortDrawer: boolean } {
    return { key: this.key, despiteShortDrawer: this.refusal?.code === 'drawerShort' }
  }
}
