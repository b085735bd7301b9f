/** The checkout's state on the page. Main keeps the basket; this mirrors it. */
import { totalOf, type Basket } from '../../shared/checkout/basket.ts'
import type { Sale } from '../../shared/checkout/sale.ts'
import type { Payment, ScanOutcome } from '../../shared/contract/checkout.ts'
import type { Money } from '../../shared/money.ts'
import type { Reading } from '../../shared/readings.ts'
import type { Refusal } from '../../shared/refusal.ts'
import { ask } from '../station/link.svelte.ts'
import { request } from '../station/request.ts'

/** The last thing that happened which the cashier must be told of. */
export type News =
  | Exclude<ScanOutcome, { outcome: 'added' }>
  | { readonly outcome: 'refused'; readonly refusal: Refusal }
  | { readonly outcome: 'bad-swipe'; readonly reading: Reading & { kind: 'bad-swipe' } }
  | { readonly outcome: 'paid'; readonly sale: Sale }

export class Till {
  basket: Basket = $state.raw({ id: '', lines: [] })
  newestLineId: string | undefined = $state()
  news: News | undefined = $state.raw()
  tendering: 'cash' | 'card' | undefined = $state()
  swipe: (Reading & { kind: 'card' }) | undefined = $state.raw()
  readonly total: Money = $derived(totalOf(this.basket.lines))

  async load(): Promise<void> {
    this.#show(await request('basket.open', {}))
  }

  /** Returns whether the item went into the basket. */
  async scan(key: string, text: string): Promise<boolean> {
    const reply = await ask('basket.scan', { key, text })
    const result = reply.ok
      ? reply.value
      : ({ outcome: 'refused', refusal: reply.refusal } as const)
    this.news = result.outcome === 'added' ? undefined : result
    if (result.outcome !== 'added') return false
    this.#show(result.basket)
    this.newestLineId = result.lineId
    return true
  }

  async void(lineId: string): Promise<void> {
    this.#show(await request('basket.void', { lineId }))
  }

  takeSwipe(swipe: Reading & { kind: 'card' }): void {
    const isEmpty = this.basket.lines.length === 0
    this.news = isEmpty ? { outcome: 'refused', refusal: { code: 'emptyBasket' } } : undefined
    if (isEmpty) return
    this.swipe = swipe
    this.tendering = 'card'
  }

  stopTendering(): void {
    this.tendering = undefined
    this.swipe = undefined
  }

  finish(payment: Payment | undefined): void {
    if (!payment) return
    this.#show(payment.basket)
    this.news = { outcome: 'paid', sale: payment.sale }
  }

  #show(basket: Basket | undefined): void {
    if (!basket) return
    this.basket = basket
    if (basket.lines.length === 0) this.stopTendering()
  }
}
