import type { Accepted, Verdict } from '../core/index.ts'
import type { ValuesFor } from '../shared/messages/translate.ts'
import type { Refusal, RefusalCode } from '../shared/refusal.ts'

/** Thrown by a handler to undo its transaction and tell the clerk why. */
export class Refused extends Error {
  readonly refusal: Refusal

  constructor(refusal: Refusal) {
    super(refusal.code)
    this.refusal = refusal
  }

  /** The same refusal, to be shown at one field of the form. */
  at(field: string): Refused {
    return new Refused({ ...this.refusal, field })
  }
}

export function refused<Code extends RefusalCode>(
  code: Code,
  ...[values]: ValuesFor<`refusal.${Code}`>
): Refused {
  return new Refused({ code, values })
}

/** Main checks every number itself, whatever the page has made of it. */
export function accepted<Id extends string>(verdict: Verdict<Id>, field: string): Accepted<Id> {
  if (verdict.status !== 'invalid') return verdict
  throw new Refused({ code: 'invalidNumber', field: verdict.fields?.at(-1) ?? field, verdict })
}

export function found<Row>(row: Row | undefined): Row {
  if (row === undefined) throw refused('notFound')
  return row
}
