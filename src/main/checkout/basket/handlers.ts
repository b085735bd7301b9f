import { sum, formatMoney } from '../../../shared/money.ts'
import type { basketCalls, ScanOutcome } from '../../../shared/contract/basket.ts'
import { taxIdScheme } from '../../../shared/id-kinds.ts'
import type { Handlers } from '../../counter.ts'
import { gramsOn } from '../../devices/weighing.ts'
import { numberBox, requireRecheck } from '../../numbers/recheck.ts'
import { accepted, found, refused } from '../../refused.ts'
import { settingsOf } from '../../setup/settings.ts'
import { audit } from '../../staff/audit.ts'
import { subjectOf, markDone, once } from '../../store/once.ts'
import type { Store } from '../../store/store.ts'
import { productById } from '../catalogue/products.ts'
import { saleById } from '../sales/sales.ts'
import { openBasket, parkedBaskets, parkOpenBasket, saveBasket } from './baskets.ts'
import { addLine, changeLines, voidLines } from './lines.ts'
import { pay } from './payment.ts'
import { scan, sell } from './scan.ts'

/** A page that died before it could say so is given the same scan again, with the same key. */
function addOnce(store: Store, key: string, add: () => ScanOutcome): ScanOutcome {
  if (subjectOf(store, key)) return { outcome: 'repeated' }
  const result = add()
  if (result.outcome === 'added') markDone(store, key, result.line.id)
  return result
}

export const basketHandlers: Handlers<typeof basketCalls> = {
  'basket.open': ({ store }) => openBasket(store),

  'basket.scan': ({ store, devices }, { key, ...entered }) =>
    addOnce(store, key, () =>
      scan(store, { ...entered, isTyped: !devices.readings.isScan(key, entered.code) })
    ),

  'basket.add': ({ store }, { key, productId, quantity }) =>
    addOnce(store, key, () =>
      sell(store, { product: found(productById(store, productId)) }, quantity)
    ),

  'basket.weigh': async ({ store, devices }, { key, productId }) => {
    const product = found(productById(store, productId))
    if (product.unit !== 'kg') throw refused('notAllowed')
    const quantity = await gramsOn(found(devices.ofKind('scale')))
    return store.transaction(() => addOnce(store, key, () => addLine(store, product, { quantity })))
  },

  'basket.stopWeighing': ({ devices }) => devices.ofKind('scale')?.stopWeighing(),

  'basket.change': (counter, { lineIds, ...change }) => changeLines(counter, lineIds, change),

  'basket.void': (counter, { lineIds }) => voidLines(counter, lineIds),

  'basket.setCustomer': (counter, { number, answers }) => {
    const { store } = counter
    const customer =
      number.trim() === '' ? null : accepted(taxIdScheme(number).check(number), 'number').value
    const basket = openBasket(store)
    if (settingsOf(store).rechecksCustomer && customer !== basket.customer)
      requireRecheck(counter, answers, [numberBox('number', number, taxIdScheme)])
    return saveBasket(store, { ...basket, customer })
  },

  'basket.park': ({ store }) => {
    parkOpenBasket(store)
    return openBasket(store)
  },

  'basket.parked': ({ store }) => parkedBaskets(store),

  'basket.resume': ({ store }, { id }) => {
    found(parkedBaskets(store).find((parked) => parked.id === id))
    parkOpenBasket(store)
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
    const basket = openBasket(counter.store)
    const paid = sum(basket.tenders.map(({ amount }) => amount))
    audit(counter, 'tendersUndone', formatMoney(paid, settingsOf(counter.store).country))
    return saveBasket(counter.store, { ...basket, tenders: [] })
  }
}
