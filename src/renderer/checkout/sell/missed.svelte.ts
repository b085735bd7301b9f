import type { ScanOutcome } from '../../../shared/checkout/calls/basket.ts'
import type { Refusal } from '../../../shared/refusal.ts'
import { KeptDraft } from '../../station/draft.svelte.ts'
import { ask } from '../../station/link.svelte.ts'
import { words } from '../../station/station.svelte.ts'

/** As many as a draft holds. */
const MOST = 20

export type Miss = {
  /** What the cashier knows it by. */
  name: string
  /** It has been dealt with once this code is taken, or one of these items' ids is sold. */
  code: string
  near: string
}

export type ScanFailure =
  | (ScanOutcome & { outcome: 'mistyped' | 'unknown' | 'not-ready' })
  | { readonly outcome: 'refused'; readonly refusal: Refusal }

/** The same item's next code says nothing of the pack that had expired. */
export function missOf(failure: ScanFailure, code: string): Miss {
  if (failure.outcome === 'not-ready')
    return { name: failure.product.name, code, near: failure.product.id }
  if (failure.outcome !== 'refused')
    return {
      name: failure.code,
      code,
      near: failure.suggestions.map(({ product }) => product.id).join()
    }
  const { code: why, values, deed } = failure.refusal
  return {
    name: String(values?.name ?? words(deed?.changes[0]?.[0] ?? code)),
    code: why === 'expiredItem' ? '' : code,
    near: ''
  }
}

/** The items that were scanned and not added. Each stays until it is sold after all, or is left out. */
export class Missed {
  readonly #kept = new KeptDraft('missed', () => ({ items: [] as Miss[] }))

  get items(): readonly Miss[] {
    return this.#kept.fields.items
  }

  add(miss: Miss): void {
    this.#kept.fields.items = [...this.items.filter(({ name }) => name !== miss.name), miss].slice(
      -MOST
    )
  }

  /** It is recorded, since to the customer the item may have seemed to be sold. */
  leaveOut(isLeft: (miss: Miss) => boolean = () => true): void {
    const items = this.items.filter(isLeft).map(({ name }) => ({ code: name }))
    if (items.length > 0) void ask('basket.leaveOut', { items })
    this.forget(isLeft)
  }

  forget(isDealtWith: (miss: Miss) => boolean = () => true): void {
    if (this.items.some(isDealtWith))
      this.#kept.fields.items = this.items.filter((miss) => !isDealtWith(miss))
  }
}
