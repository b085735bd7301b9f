import type { CallName } from '../../shared/contract/calls.ts'
import type { Deed } from '../../shared/deed.ts'
import type { Answer, Question } from '../../shared/recheck.ts'
import { Interruption } from './interruption.svelte.ts'

/** A manager's approval, asked for in place when main refuses a clerk's call for want of it. */
export const approval: Interruption<{ call: CallName; deed: Deed }, true> = new Interruption()

/** The blind spots of the numbers in a form. */
export const recheck: Interruption<readonly Question[], readonly Answer[]> = new Interruption()
