import type { basketCalls, ScanOutcome } from '../../../shared/checkout/calls/basket.ts'
import { tendersWords } from '../../../shared/checkout/wording.ts'
import { deedOf, said } from '../../../shared/deed.ts'
import { taxIdScheme } from '../../../shared/id-kinds.ts'
import { sum } from '../../../shared/money.ts'
import type { Handlers } from '../../counter.ts'
import { gramsOn } from '../../devices/weighing.ts'
import { numberBox, requireRecheck } from '../../numbers/recheck.ts'
import { accepted, found, refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { subjectOf, markDone, once } from '../../store/once.ts'
import type { Store } from '../../store/store.ts'
import { productById } from '../catalogue/products.ts'
import { concede } from '../exceptions/concede.ts'
import { saleById } from '../sales/sales.ts'
import { openBasket, parkedBaskets, parkOpenBasket, reviseBasket } from './baskets.ts'
import { addLine, changeLines } from './lines.ts'
import { pay } from './payment.ts'
import { sell } from './scan.ts'
import { scanPack } from './twin-codes.ts'

/** A page that died before it could say so is given the same scan again, with the same key. */
function addOnce<Result extends ScanOutcome | Promise<ScanOutcome>>(
  store: Store,
  key: string,
  add: () => Result
): Result | ScanOutcome {
  if (subjectOf(store, key)) return { outcome: 'repeated' }
  const result = add()
  if ('outcome' in result && ['added', 'repeated', 'same-pack'].includes(result.outcome))
    markDone(store, key, result.outcome)
  return result
}

export const basketHandlers: Handlers<typeof basketCalls> = {
  'basket.open': ({ store }) => openBasket(store),

  'basket.scan': (counter, { key, ...entered }) => {
    const arrival = counter.devices.readings.scanOf(key, entered.code)
    return addOnce(counter.store, key, () =>
      scanPack(counter, { ...entered, isTyped: !arrival }, arrival)
    )
  },

  'basket.add': (counter, { key, productId, quantity }) =>
    addOnce(counter.store, key, () =>
      sell(counter, { product: found(productById(counter.store, productId)) }, { quantity })
    ),

  'basket.weigh': async (counter, { key, productId }) => {
    const { store, devices } = counter
    const product = found(productById(store, productId))
    if (product.unit !== 'kg') throw refused('notAllowed')
    const quantity = await gramsOn(found(devices.ofKind('scale')))
    return store.transaction(() =>
      addOnce(store, key, () => addLine(counter, product, { quantity }))
    )
  },

  'basket.stopWeighing': ({ devices }) => devices.ofKind('scale')?.stopWeighing(),

  'basket.change': (counter, { lineIds, ...change }) => changeLines(counter, lineIds, change),

  'basket.void': (counter, { lineIds }) =>
    reviseBasket(counter, (basket) => ({
      ...basket,
      lines: basket.lines.filter(({ id }) => !lineIds.includes(id))
    })),

  'basket.cancel': (counter) => {
    if (openBasket(counter.store).tenders.length > 0) throw refused('partlyPaid')
    return reviseBasket(counter, (basket) => ({ ...basket, lines: [] }), { as: 'basketCancelled' })
  },

  'basket.leaveOut': (counter, { items }) => {
    const basketId = openBasket(counter.store).id
    concede(
      counter,
      ...items.map(({ code }) => ({ kind: 'leftOut', basketId, deed: deedOf(code) }) as const)
    )
  },

  'basket.setBuyer': (counter, { buyer }) =>
    reviseBasket(counter, (basket) => ({ ...basket, buyer })),

  'basket.setCustomer': (counter, { number, answers }) => {
    const { store } = counter
    const customer =
      number.trim() === '' ? null : accepted(taxIdScheme(number).check(number), 'number').value
    if (settingsOf(store).rechecksCustomer && customer !== openBasket(store).customer)
      requireRecheck(counter, answers, [numberBox('number', number, taxIdScheme)])
    return reviseBasket(counter, (basket) => ({ ...basket, customer }))
  },

  'basket.park': (counter) => {
    parkOpenBasket(counter)
    return openBasket(counter.store)
  },

  'basket.parked': ({ store }) => parkedBaskets(store),

  'basket.resume': (counter, { id }) => {
    const { store } = counter
    found(parkedBaskets(store).find((parked) => parked.id === id))
    parkOpenBasket(counter)
    store.update('baskets', id, { parked_at: null })
    return openBasket(store)
  },

  'basket.pay': (counter, input) => {
    const { store } = counter
    const basketId = once(store, input.key, () => {
      if (!saleById(store, input.basketId)) pay(counter, input)
      return input.basketId
    })
    return { sale: saleById(store, basketId) ?? null, basket: openBasket(store) }
  },

  'basket.undoTenders': (counter) => {
    const { id: basketId, tenders } = openBasket(counter.store)
    if (tenders.length === 0) throw refused('nothingPaid')
    const paid = tendersWords(tenders, settingsOf(counter.store).country)
    const deed = deedOf('', [said('sales.paidBy'), paid, ''])
    const amount = sum(tenders.map((tender) => tender.amount))
    return reviseBasket(counter, (basket) => ({ ...basket, tenders: [] }), {
      also: [{ kind: 'tendersUndone', amount, basketId, deed }]
    })
  }
}
