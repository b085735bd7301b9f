import type { Unit } from '../../../../shared/checkout/product.ts'
import { foldedWords } from '../../../files/cells.ts'
import type { Cell } from '../../../files/sheet.ts'

const KILOS =
  /^((per|por|by|a) ?)?(kgs?|kgm|kilos?|quilos?|(kilo|quilo)gram[a-z]*|weight|peso|berat)$/
/** Not `LT`, which is as often a can. */
const LITRES = /^((per|por) )?(l|lit(re|er|ro)s?)$/
const METRES = /^((per|por) )?(m|mt|met(re|er|ro)s?)$/
/** A price for a hundred grams or a pound would be taken for a pack's, or for a kilogram's. */
const OTHER_WEIGHT =
  /\b(k|g|gr|grs|grams?|gramas?|mg|lbs?|pounds?|oz|ons|ounces?|tons?|t|arroba|kuintal|granel|loose|kg[a-z]*|kilo[a-z]*|quilo[a-z]*)\b/

/** Every trade has its own words for a pack, so whatever is no measure is one. Nothing for any other weight. */
export function unitIn(cell: Cell): Unit | undefined {
  const words = foldedWords(String(cell).replace(/(?<=\d)(?=\p{L})/gu, ' '))
  if (KILOS.test(words)) return 'kg'
  if (LITRES.test(words)) return 'l'
  if (METRES.test(words)) return 'm'
  // "Pacote 5 kg" is a pack.
  const isPack = /^(?!per |por )[a-z]+ \d/.test(words)
  return /[a-z]/.test(words) && (isPack || !OTHER_WEIGHT.test(words)) ? 'each' : undefined
}
