import type { CallName, InputOf, ResultOf } from '../../shared/contract/calls.ts'
import { request } from './request.ts'

export interface Query<Result> {
  /** Nothing until the first answer. */
  readonly value: Result | undefined
  readonly refresh: () => void
}

/** A component's view of a call's answer, asked again whenever its input changes. */
export function query<Name extends CallName>(
  name: Name,
  input: () => InputOf<Name>
): Query<ResultOf<Name>> {
  let value = $state.raw<ResultOf<Name>>()
  let latest = 0

  function refresh(): void {
    const turn = ++latest
    void request(name, input()).then((answer) => {
      if (turn === latest) value = answer
    })
  }

  $effect(refresh)
  return {
    get value() {
      return value
    },
    refresh
  }
}
