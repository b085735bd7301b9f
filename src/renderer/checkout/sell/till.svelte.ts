/** The checkout's state on the page. Main keeps the basket; this mirrors it. */
import { dueOn, withLine, type Basket, type Line } from '../../../shared/checkout/basket.ts'
import type { Product } from '../../../shared/checkout/product.ts'
import type { Sale } from '../../../shared/checkout/sale.ts'
import type { TenderKind } from '../../../shared/checkout/tender.ts'
import type { ScanOutcome, TenderInput } from '../../../shared/contract/basket.ts'
import type { Reply } from '../../../shared/contract/calls.ts'
import type { Money } from '../../../shared/money.ts'
import type { Reading } from '../../../shared/readings.ts'
import type { Refusal } from '../../../shared/refusal.ts'
import { ask, newKey } from '../../station/link.svelte.ts'
import { request } from '../../station/request.ts'
import { sound } from '../../station/sounds.ts'
import type { Submission } from '../../ui/submission.svelte.ts'

export type Swipe = Exclude<Reading, { kind: 'code' }>

/** The last thing that happened which the cashier must be told of. */
export type News =
  | (ScanOutcome & { outcome: 'mistyped' | 'unknown' })
  | { readonly outcome: 'refused'; readonly refusal: Refusal }
  | { readonly outcome: 'bad-swipe'; readonly swipe: Swipe & { kind: 'bad-swipe' } }
  | { readonly outcome: 'paid'; readonly sale: Sale }

export type Task = 'find' | 'quantity' | 'discount' | 'customer' | 'parked' | 'cancel'

/** `3*` before a code, or before a scan, sells three. */
const TIMES = /^\s*([\d.,]{1,12})\s*(?:[*×]|x(?=\d|$))/i

export class Till {
  basket: Basket = $state.raw({ id: '', lines: [], customer: null, tenders: [] })
  /** What is in the scan box. */
  typed: string = $state('')
  pickedLineId: string | undefined = $state()
  news: News | undefined = $state.raw()
  task: Task | undefined = $state()
  tendering: TenderKind | undefined = $state()
  swipe: Swipe | undefined = $state.raw()
  weighing: Product | undefined = $state.raw()
  /** A typed code that could be meant for more than one item. */
  doubt: (ScanOutcome & { outcome: 'which' }) | undefined = $state.raw()

  readonly due: Money = $derived(dueOn(this.basket))
  readonly isEmpty: boolean = $derived(this.basket.lines.length === 0)
  /** The line that the keys act on: the one picked, or else the newest. */
  readonly line: Line | undefined = $derived(
    this.basket.lines.find(({ id }) => id === this.pickedLineId) ?? this.basket.lines.at(-1)
  )

  readonly #showReceipt: (receiptNumber: number) => void
  /** The quantity that came with the last code, for the item that is then chosen in its place. */
  #quantity: string | undefined

  constructor(showReceipt: (receiptNumber: number) => void) {
    this.#showReceipt = showReceipt
  }

  async load(): Promise<void> {
    this.show(await request('basket.open', {}))
  }

  /** It empties the scan box, or a 2 keyed after each of two scans would make 22. */
  async takeScan({ id, frame }: Reading & { kind: 'code' }): Promise<void> {
    this.#takeTyped()
    await this.#heed(await ask('basket.scan', { key: id, code: frame, quantity: this.#quantity }))
  }

  /** Returns whether the text should come back to the box, to be mended. */
  async enter(): Promise<boolean> {
    const code = this.#takeTyped()
    await this.#heed(await ask('basket.scan', { key: newKey(), code, quantity: this.#quantity }))
    return this.news !== undefined
  }

  async choose(code: string, { id: productId }: Product): Promise<void> {
    this.doubt = undefined
    const quantity = this.#quantity
    await this.#heed(await ask('basket.scan', { key: newKey(), code, productId, quantity }))
  }

  /** What is in the scan box, but for a quantity. */
  get sought(): string {
    return this.typed.replace(TIMES, '').trim()
  }

  async add({ id: productId }: Product): Promise<void> {
    if (this.typed) this.#takeTyped()
    await this.#heed(
      await ask('basket.add', { key: newKey(), productId, quantity: this.#quantity })
    )
  }

  /** Returns whether an item went into the basket. */
  take(result: ScanOutcome | undefined): boolean {
    if (result?.outcome !== 'added') return false
    this.#quantity = this.pickedLineId = undefined
    this.show(withLine(this.basket, result.line))
    sound('accepted')
    return true
  }

  takeSwipe(swipe: Swipe): void {
    sound(swipe.kind === 'card' && !this.isEmpty ? 'accepted' : 'mistyped')
    this.swipe = this.isEmpty ? undefined : swipe
    if (swipe.kind === 'bad-swipe') this.news = { outcome: 'bad-swipe', swipe }
    else if (this.isEmpty) this.news = { outcome: 'refused', refusal: { code: 'emptyBasket' } }
    else this.tendering = 'card'
  }

  stopTendering(): void {
    this.tendering = this.swipe = undefined
  }

  async pay(submission: Submission, tender: TenderInput): Promise<boolean> {
    const { basket, due } = this
    const payment = await submission.send('basket.pay', {
      key: submission.key,
      basketId: basket.id,
      due,
      tender
    })
    if (!payment) return false
    this.stopTendering()
    this.show(payment.basket)
    if (payment.sale) this.news = { outcome: 'paid', sale: payment.sale }
    return true
  }

  /** Returns whether there was a basket to show. */
  show(basket: Basket | undefined): boolean {
    if (!basket) return false
    this.basket = basket
    this.news = undefined
    if (this.isEmpty) this.stopTendering()
    return true
  }

  #takeTyped(): string {
    const { sought } = this
    this.#quantity = TIMES.exec(this.typed)?.[1]
    this.typed = ''
    return sought
  }

  async #heed(reply: Reply<ScanOutcome>): Promise<void> {
    const result = reply.ok
      ? reply.value
      : ({ outcome: 'refused', refusal: reply.refusal } as const)
    this.news = undefined
    if (result.outcome === 'added') this.take(result)
    else if (result.outcome === 'repeated') await this.load()
    else if (result.outcome === 'weigh') this.weighing = result.product
    else if (result.outcome === 'receipt') this.#showReceipt(result.receiptNumber)
    else if (result.outcome === 'which') {
      this.doubt = result
      sound('unknown')
    } else {
      this.news = result
      sound(result.outcome === 'unknown' ? 'unknown' : 'mistyped')
    }
  }
}
