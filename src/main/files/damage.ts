/** What a spreadsheet does to a number that it takes for a quantity, and what can be undone. */
import type { Scheme, Verdict } from '../../core/index.ts'
import { refused } from '../base/refused.ts'
import { unguarded } from './csv.ts'
import { withoutExponent } from './figures.ts'
import type { Cell } from './sheet.ts'

/** The lengths that a number may be padded back to, by how many digits are left of it. */
const PADDED: Record<string, (length: number) => number | undefined> = {
  cpf: (length) => (length >= 7 && length < 11 ? 11 : undefined),
  // Eleven digits that fail are far likelier a mistyped CPF.
  cnpj: (length) => (length >= 3 && length < 14 && length !== 11 ? 14 : undefined),
  ean13: (length) => (length >= 10 && length < 13 ? 13 : undefined),
  gtin: (length) => (length === 7 ? 8 : length >= 9 && length < 12 ? 12 : undefined)
}

/** The text of a cell that should hold an identifier. Digits that are gone for good are refused. */
export function identifierIn(cell: Cell): string {
  const text = withoutExponent(String(cell).trim())
  // A spreadsheet keeps fifteen digits of a number, and makes zeros of the rest.
  const isRounded =
    typeof cell === 'number'
      ? Math.abs(cell) >= 1e15
      : /^\d([.,]\d+)?E\+\d+$|^\d[.,]\d+E\d+$/i.test(text)
  if (isRounded) throw refused('scientific')
  return unguarded(text)
    .replace(/^'(?=\w)/, '')
    .replace(/^(\d+)[.,]0$/, '$1')
}

export interface Mended<Id extends string> {
  readonly verdict: Verdict<Id>
  readonly hadLostZeros: boolean
}

/** Zeros are put back only where the check digit then agrees. */
export function checkMending<Id extends string>(scheme: Scheme<Id>, text: string): Mended<Id> {
  const verdict = scheme.check(text)
  const length =
    verdict.status === 'invalid' && /^\d+$/.test(text)
      ? PADDED[scheme.id]?.(text.length)
      : undefined
  const padded = length === undefined ? undefined : scheme.check(text.padStart(length, '0'))
  return padded?.status === 'valid'
    ? { verdict: padded, hadLostZeros: true }
    : { verdict, hadLostZeros: false }
}
