import { COUNTRIES, type CountryCode } from '../country.ts'
import { parseDecimal, writeDecimal } from '../decimal.ts'
import { decimalsOf, type Unit } from './product.ts'

/**
 * A count, or kilograms as grams. Either mark is a decimal mark here: `1.238` is what a scale shows,
 * and no till sells a thousand kilograms.
 */
export function parseQuantity(text: string, unit: Unit): number | undefined {
  if (unit === 'each' && !/^\d+$/.test(text.trim())) return undefined
  const parsed = parseDecimal(text.replace(',', '.'), decimalsOf(unit), '.')
  return 'units' in parsed ? parsed.units : undefined
}

export function typedQuantity(quantity: number, unit: Unit, country: CountryCode): string {
  return writeDecimal(quantity, decimalsOf(unit), COUNTRIES[country].decimalMark)
}
