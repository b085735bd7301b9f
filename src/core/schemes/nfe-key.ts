/**
 * The access key of a Brazilian fiscal note, NF-e or NFC-e: state (2), year and month (4), issuer
 * (14), model (2), series (3), number (9), kind of issue (1), a random code (8) and a check digit.
 * The issuer's first twelve places may hold letters, as a CNPJ's may (Nota Técnica 2026.004).
 */
import { modulo11Check } from '../arithmetic/weighted.ts'
import { IBGE_STATES, stateOfCode } from '../codes/ibge-states.ts'
import { defineScheme } from '../define-scheme.ts'
import type { Scheme } from '../scheme.ts'
import { characterOf, DIGITS, isDigit, LETTERS, numberAt, type Codes } from '../text/characters.ts'
import { span, type Fault } from '../verdict.ts'

const LENGTH = 44
const CHECKS = [modulo11Check(LENGTH - 1)]
const MODELS: Readonly<Record<string, number>> = { nfce: 65, nfe: 55 }

const isMonth = (month: number): boolean => month >= 1 && month <= 12

function flaw(codes: Codes, count: number): Fault | undefined {
  for (let i = 0; i < count; i++) {
    if (isDigit(codes[i]!) || (i >= 6 && i < 18)) continue
    return { reason: 'digit-expected', character: characterOf(codes[i]!), span: span(i) }
  }
  if (count >= 2 && !stateOfCode(String(numberAt(codes, 0, 2))))
    return { reason: 'unknown-state', span: span(0, 2) }
  if (count >= 6 && !isMonth(numberAt(codes, 4, 6)))
    return { reason: 'no-such-month', span: span(4, 6) }
  if (count >= 22 && !Object.values(MODELS).includes(numberAt(codes, 20, 22)))
    return { reason: 'unknown-model', span: span(20, 22) }
  return undefined
}

export const nfeKey: Scheme<'nfe-key'> = defineScheme({
  id: 'nfe-key',
  name: 'Chave de acesso',
  characters: DIGITS + LETTERS,
  shortest: LENGTH,
  longest: LENGTH,
  mask: '#### '.repeat(11).trim(),
  flaw,
  checks: () => CHECKS,
  notes: (value) => [
    {
      note: 'fiscal-note',
      state: stateOfCode(value)!,
      series: Number(value.slice(22, 25)),
      number: Number(value.slice(25, 34))
    }
  ],
  makeRoom: (body) => `${body}0`,
  variants: Object.keys(MODELS),
  draw: (random, model) =>
    `${random.pick(Object.keys(IBGE_STATES))}260${random.between(1, 9)}${random.characters(14)}${MODELS[model]}001000${random.characters(6)}1${random.characters(8)}`
})
