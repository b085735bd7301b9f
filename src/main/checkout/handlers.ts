import { summariseCard, type CardSummary } from '../../core/codes/card-track.ts'
import { card, gtin } from '../../core/index.ts'
import { totalOf } from '../../shared/checkout/basket.ts'
import type { Tender } from '../../shared/checkout/sale.ts'
import type { checkoutCalls, TenderInput } from '../../shared/contract/checkout.ts'
import { formatMoney, type Money } from '../../shared/money.ts'
import type { Counter, Handlers } from '../counter.ts'
import { accepted, found, refused } from '../refused.ts'
import { settingsOf } from '../setup/settings.ts'
import { once } from '../store/once.ts'
import { discardBasket, openBasket, saveBasket } from './baskets.ts'
import { insertProduct, productByBarcode, productById } from './products.ts'
import { insertSale, recentSales, saleById } from './sales.ts'
import { scan } from './scan.ts'

function cardOf({ devices }: Counter, input: TenderInput & { kind: 'card' }): CardSummary | null {
  if (input.number) return summariseCard(accepted(card.check(input.number), 'number').value)
  if (!input.swipeId) return null
  const swiped = devices.readings.swiped(input.swipeId)
  if (!swiped) throw refused('swipeAgain')
  return swiped
}

function tenderOf(counter: Counter, input: TenderInput, total: Money): Tender {
  if (input.kind === 'card') return { kind: 'card', amount: total, card: cardOf(counter, input) }
  if (input.given >= total) return { kind: 'cash', amount: input.given, card: null }
  const { country } = settingsOf(counter.store)
  throw refused('tooLittleCash', { total: formatMoney(total, country) }).at('given')
}

export const checkoutHandlers: Handlers<typeof checkoutCalls> = {
  'basket.open': ({ store }) => openBasket(store),

  'basket.scan': ({ store }, { key, text }) => scan(store, key, text),

  'basket.void': ({ store }, { lineId }) => {
    const basket = openBasket(store)
    return saveBasket(store, { ...basket, lines: basket.lines.filter(({ id }) => id !== lineId) })
  },

  'basket.pay': (counter, { basketId, tender }) => {
    const { store } = counter
    if (!saleById(store, basketId)) {
      const basket = openBasket(store)
      if (basket.id !== basketId) throw refused('basketChanged')
      if (basket.lines.length === 0) throw refused('emptyBasket')
      insertSale(store, basket, tenderOf(counter, tender, totalOf(basket.lines)))
      discardBasket(store, basketId)
    }
    return { sale: found(saleById(store, basketId)), basket: openBasket(store) }
  },

  'products.add': ({ store }, { key, barcode, name, price }) => {
    const id = once(store, key, () => {
      const { value } = accepted(gtin.check(barcode), 'barcode')
      const owner = productByBarcode(store, value)
      if (owner) throw refused('barcodeTaken', { name: owner.name }).at('barcode')
      return insertProduct(store, { name, price, unit: 'each', plu: null }, [value])
    })
    return found(productById(store, id))
  },

  'sales.recent': ({ store }) => recentSales(store),

  'sales.get': ({ store }, { id }) => found(saleById(store, id))
}
