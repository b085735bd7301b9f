import type { InputOf } from '../../src/shared/contract/calls.ts'
import type { TenderInput } from '../../src/shared/contract/basket.ts'
import { dueOn } from '../../src/shared/checkout/basket.ts'
import type { Settings } from '../../src/shared/settings.ts'
import { COFFEE } from './samples.ts'
import { key, shopForTest, type TestStation } from './station.ts'

/** A cashier's moves, as calls to main. */
function tillAt(shop: TestStation) {
  return {
    ...shop,
    stock: (item: Partial<InputOf<'products.save'>>) =>
      shop.rechecked('products.save', {
        key: key(),
        name: 'Item',
        price: 100,
        unit: 'each',
        barcodes: [],
        taxRate: 0,
        ...item
      }),
    scan: (code: string, quantity?: string) =>
      shop.ok('basket.scan', { key: key(), code, quantity }),
    lines: async () => (await shop.ok('basket.open')).lines,
    async paying(tender: TenderInput) {
      const basket = await shop.ok('basket.open')
      return { key: key(), basketId: basket.id, due: dueOn(basket), tender }
    },
    async pay(kind: TenderInput['kind'], amount: number) {
      return (await shop.ok('basket.pay', await this.paying({ kind, amount }))).sale!
    },
    async set(changes: Partial<Settings>) {
      const { settings } = await shop.ok('station.state')
      await shop.rechecked('station.saveSettings', { settings: { ...settings, ...changes } })
    }
  }
}

/** A shop with a shift open on a float of 100.00, and coffee at 18.90. */
export async function tillForTest(
  country: Settings['country'] = 'BR',
  settings: Partial<Settings> = {}
) {
  const till = tillAt(await shopForTest(country))
  await till.set(settings)
  const shift = await till.ok('shifts.open', { key: key(), float: 10000 })
  const coffee = await till.stock({ name: 'Café', price: 1890, barcodes: [COFFEE] })
  return { ...till, shift, coffee }
}
