import type { Product } from '../../../../shared/checkout/product.ts'
import { priceText } from '../../../../shared/checkout/wording.ts'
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
    [said('checkout.price'), priceText(item.price, item.unit, country)],
    [said('verdict.name-gtin'), item.barcodes.join(' ')],
    [said('items.plu'), item.plu ?? ''],
    [said('items.taxRate'), formatRate(item.taxRate, country)]
  ]
  return deedOf(after.name, ...changesBetween(before && factsOf(before), factsOf(after)))
}
