/** The checkout's state on the page. Main keeps the basket; this mirrors it. */
import {
  ageToCheck,
  dueOn,
  needsBuyer,
  needsCustomer,
  withLine,
  type Basket,
  type Line
} from '../../../shared/checkout/basket.ts'
import type { ScanOutcome, TenderInput } from '../../../shared/checkout/calls/basket.ts'
import type { Product } from '../../../shared/checkout/product.ts'
import type { Sale } from '../../../shared/checkout/sale.ts'
import type { TenderWay } from '../../../shared/checkout/tender-kinds.ts'
import type { Reply } from '../../../shared/contract/calls.ts'
import type { Reading } from '../../../shared/devices/readings.ts'
import { masked, mayBeCard } from '../../../shared/masking.ts'
import type { Money } from '../../../shared/money.ts'
import { ask, newKey } from '../../station/link.svelte.ts'
import { request } from '../../station/request.ts'
import { barcodeIn } from '../../station/scans.ts'
import { sound } from '../../station/sounds.ts'
import { station, t } from '../../station/station.svelte.ts'
import { toast } from '../../ui/feedback/toast.svelte.ts'
import type { Submission } from '../../ui/fields/submission.svelte.ts'
import { entryIn } from '../entry.ts'
import { Missed, missOf, type Miss, type ScanFailure } from './missed.svelte.ts'

export type SwipeReading = Exclude<Reading, { kind: 'code' }>

/** The last thing that happened which the cashier must be told of. */
export type News =
  | (ScanFailure & { readonly miss?: Miss })
  | { readonly outcome: 'bad-swipe'; readonly swipe: SwipeReading & { kind: 'bad-swipe' } }
  | { readonly outcome: 'paid'; readonly sale: Sale }

export type Task =
  | 'find'
  | 'quantity'
  | 'discount'
  | 'customer'
  | 'buyer'
  | 'parked'
  | 'cancel'
  | 'missed'
  | 'age'
  | 'keys'
  | 'price-check'

export class Till {
  basket: Basket = $state.raw({ id: '', lines: [], customer: null, tenders: [] })
  /** What is in the scan box. */
  typed: string = $state('')
  pickedLineId: string | undefined = $state()
  news: News | undefined = $state.raw()
  task: Task | undefined = $state()
  tendering: TenderWay | undefined = $state()
  swipe: SwipeReading | undefined = $state.raw()
  weighing: Product | undefined = $state.raw()
  pricing: Product | undefined = $state.raw()
  /** A typed code that could be meant for more than one item. */
  doubt: (ScanOutcome & { outcome: 'which' }) | undefined = $state.raw()
  readonly missed: Missed = new Missed()

  readonly due: Money = $derived(dueOn(this.basket))
  readonly isEmpty: boolean = $derived(this.basket.lines.length === 0)
  /** The line that the keys act on: the one picked, or else the newest. */
  readonly line: Line | undefined = $derived(
    this.basket.lines.findLast(({ id }) => !this.pickedLineId || id === this.pickedLineId) ??
      this.basket.lines.at(-1)
  )

  readonly #showReceipt: (receiptNumber: number) => void
  /** The quantity that came with the last code, for the item that is then chosen in its place. */
  #quantity: string | undefined
  /** The tender that was asked for, while something must be dealt with first. */
  #wanted: TenderWay | undefined

  constructor(showReceipt: (receiptNumber: number) => void) {
    this.#showReceipt = showReceipt
  }

  async load(): Promise<void> {
    this.show(await request('basket.open', {}))
  }

  /** It empties the scan box, or a 2 keyed after each of two scans would make 22. */
  async takeScan(scan: Reading & { kind: 'code' }): Promise<void> {
    this.#takeTyped()
    const input = { key: scan.id, code: scan.frame, quantity: this.#quantity }
    await this.#heed(await ask('basket.scan', input), barcodeIn(scan))
  }

  /** Returns whether the text should come back to the box, to be mended. */
  async enter(): Promise<boolean> {
    const code = this.#takeTyped()
    await this.#heed(
      await ask('basket.scan', { key: newKey(), code, quantity: this.#quantity }),
      barcodeIn({ frame: code, text: code })
    )
    return this.news !== undefined
  }

  async choose(code: string, { id: productId }: Product): Promise<void> {
    this.doubt = undefined
    const quantity = this.#quantity
    await this.#heed(await ask('basket.scan', { key: newKey(), code, productId, quantity }), code)
  }

  /** What is in the scan box, but for a quantity. */
  get sought(): string {
    return entryIn(this.typed).sought
  }

  /** An item that is picked while a refusal is on screen is the one that was meant. */
  async add({ id: productId, name }: Product): Promise<void> {
    const { shownMiss } = this
    this.missed.forget(({ name }) => name === shownMiss?.name)
    if (this.typed) this.#takeTyped()
    await this.#heed(
      await ask('basket.add', { key: newKey(), productId, quantity: this.#quantity }),
      name
    )
  }

  /** The same for an open-price item, once its price has been typed. */
  async addAt(submission: Submission, { id: productId }: Product, price: Money): Promise<boolean> {
    return this.take(
      await submission.send('basket.add', {
        key: submission.key,
        productId,
        price,
        quantity: this.#quantity
      })
    )
  }

  /** Tries a code again, once what it lacked has been set up. */
  async retry(code: string): Promise<void> {
    if (this.typed) this.#takeTyped()
    const quantity = this.#quantity
    await this.#heed(await ask('basket.scan', { key: newKey(), code, quantity }), code)
  }

  /** The same for the item of the refusal on screen, which may have been picked and not scanned. */
  async tryAgain(product: Product): Promise<void> {
    const code = this.shownMiss?.code
    await (code && code !== product.name ? this.retry(code) : this.add(product))
  }

  /** Returns whether an item went into the basket. */
  take(result: ScanOutcome | undefined): boolean {
    if (result?.outcome !== 'added') return false
    this.#quantity = this.pickedLineId = undefined
    this.missed.forget(({ near }) => near.includes(result.line.productId))
    this.show(withLine(this.basket, result.line, result.others))
    sound('accepted')
    return true
  }

  takeSwipe(swipe: SwipeReading): void {
    sound(swipe.kind === 'card' && !this.isEmpty ? 'accepted' : 'mistyped')
    this.swipe = this.isEmpty ? undefined : swipe
    if (swipe.kind === 'bad-swipe') this.news = { outcome: 'bad-swipe', swipe }
    else if (this.isEmpty) this.news = { outcome: 'refused', refusal: { code: 'emptyBasket' } }
    else this.startTendering('terminal')
  }

  /** With no way given, it goes on with the one that was held up. */
  startTendering(way = this.#wanted): void {
    const isBuyerWanted = needsBuyer(this.basket, station.settings.country)
    const holdUps = [
      ['missed', this.missed.items.length > 0],
      ['age', ageToCheck(this.basket)],
      ['buyer', isBuyerWanted],
      ['customer', needsCustomer(this.basket, station.settings)]
    ] as const
    this.task = holdUps.find(([, isSo]) => isSo)?.[0]
    ;[this.#wanted, this.tendering] = this.task ? [way, undefined] : [undefined, way]
  }

  get isHeldUp(): boolean {
    return this.#wanted !== undefined
  }

  endTask(): void {
    this.task = this.#wanted = undefined
  }

  /** A slip of the keys that is waved away is no item left out. */
  dismissNews(): void {
    const isShown = ({ name }: Miss): boolean => name === this.shownMiss?.name
    if (this.news?.outcome === 'mistyped') this.missed.forget(isShown)
    else this.missed.leaveOut(isShown)
    this.news = undefined
  }

  get shownMiss(): Miss | undefined {
    return this.news && 'miss' in this.news ? this.news.miss : undefined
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
    this.#quantity = entryIn(this.typed).quantity
    this.typed = ''
    return sought
  }

  async #heed(reply: Reply<ScanOutcome>, entered: string): Promise<void> {
    const code = mayBeCard(entered) ? masked(entered) : entered
    const result = reply.ok
      ? reply.value
      : ({ outcome: 'refused', refusal: reply.refusal } as const)
    if (result.outcome === 'same-pack') return
    // A pack's second code may have taken its first back, even if it was then refused.
    if (result.outcome === 'refused' || result.outcome === 'repeated') await this.load()
    this.news = undefined
    this.missed.forget((miss) => miss.code === code)
    switch (result.outcome) {
      case 'added':
        this.take(result)
        break
      case 'weigh':
        this.weighing = result.product
        break
      case 'price':
        this.pricing = result.product
        break
      case 'receipt':
        this.#showReceipt(result.receiptNumber)
        break
      case 'which':
        this.doubt = result
        sound('unknown')
        break
      case 'same-serial':
        toast('warn', t('checkout.sameSerial'))
        sound('unknown')
        break
      case 'repeated':
        break
      default:
        this.#fail(result, code)
    }
  }

  #fail(failure: ScanFailure, code: string): void {
    const miss = missOf(failure, code)
    this.missed.add(miss)
    this.news = { ...failure, miss }
    // What the cashier must now read may lie behind a tender's dialog.
    this.stopTendering()
    sound(failure.outcome === 'unknown' ? 'unknown' : 'mistyped')
  }
}
