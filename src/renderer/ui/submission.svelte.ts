import { getContext, setContext } from 'svelte'
import type { CallName, InputOf, ResultOf } from '../../shared/contract/calls.ts'
import type { Refusal } from '../../shared/refusal.ts'
import { ask, link, newKey } from '../station/link.svelte.ts'

/** One form's dealings with main: the key of its save, and the last refusal. */
export class Submission {
  /** It changes only once a save has gone through, so three quick clicks make one record. */
  key: string = newKey()
  refusal: Refusal | undefined = $state.raw()
  isBusy: boolean = $state(false)

  /** Gives nothing if main refused, or if the form is already being sent. */
  async send<Name extends CallName>(
    name: Name,
    input: InputOf<Name>
  ): Promise<ResultOf<Name> | undefined> {
    if (this.isBusy) return undefined
    this.isBusy = true
    const reply = await ask(name, input)
    this.isBusy = false
    this.refusal = reply.ok ? undefined : reply.refusal
    if (!reply.ok) return undefined
    this.key = newKey()
    link.changes++
    return reply.value
  }
}

const CONTEXT = Symbol('submission')

export function shareSubmission(submission: () => Submission): void {
  setContext(CONTEXT, submission)
}

/** The submission of the form that a field stands in, if it stands in one. */
export function formSubmission(): (() => Submission) | undefined {
  return getContext(CONTEXT)
}
