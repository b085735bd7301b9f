/** Boxes that take more than one kind of number. The page and main must pick the same kind. */
import { cnpj, cpf, ird, npwp, type Scheme } from '../core/index.ts'
import { compact } from '../core/text/characters.ts'
import type { CountryCode } from './country.ts'

/** Which scheme a text is to be checked by. */
export type SchemeOf<Id extends string = string> = (text: string) => Scheme<Id>

export type TaxIdKind = 'cpf' | 'cnpj'

/** A person's CPF, or a company's CNPJ, which is longer and may hold letters. */
export const taxIdScheme: SchemeOf<TaxIdKind> = (text) => {
  const characters = compact(text)
  // One letter among eleven characters that are laid out as a CPF is a slip, not a company.
  const hasLetters = /[A-Z]/.test(characters) && !/^\d{3}\./.test(text.trim())
  return characters.length > 11 || hasLetters ? cnpj : cpf
}

/** The number by which each country's tax office knows a shop. */
export const SHOP_SCHEMES: Record<CountryCode, SchemeOf> = {
  BR: taxIdScheme,
  NZ: () => ird,
  ID: () => npwp
}

/** With its kind, as in "CPF 146.333.989-54". */
export function taxIdText(value: string, schemeOf: SchemeOf = taxIdScheme): string {
  const scheme = schemeOf(value)
  return `${scheme.name} ${scheme.format(value)}`
}
