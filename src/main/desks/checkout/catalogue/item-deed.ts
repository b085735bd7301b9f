import type { Product } from '../../../../shared/checkout/product.ts'
import { furtherFacts, priceText } from '../../../../shared/checkout/wording.ts'
import type { CountryCode } from '../../../../shared/country.ts'
import { changesBetween, deedOf, said, type Deed, type Words } from '../../../../shared/deed.ts'
import { formatRate } from '../../../../shared/money.ts'
import type { ProductDetails } from './products.ts'

export function itemDeed(
  before: Product | undefined,
  after: ProductDetails,
  country: CountryCode
): Deed {
  const factsOf = (item: ProductDetails): [Words, Words][] => [
    [said('common.name'), before ? item.name : ''],
    [
      said('checkout.price'),
      item.isOpenPrice ? said('items.openPrice') : priceText(item.price, item.unit, country)
    ],
    [said('verdict.name-gtin'), item.barcodes.join(' ')],
    [said('items.plu'), item.plu ?? ''],
    [said('items.taxRate'), formatRate(item.taxRate, country)],
    ...furtherFacts(item, country)
  ]
  return deedOf(after.name, ...changesBetween(before && factsOf(before), factsOf(after)))
}
