/**
 * A Brazilian bank account, written `BANK BRANCH[-DV] ACCOUNT-DV`. There is no national rule: each
 * bank has its own, and an account at a bank whose rule is not known here is unverified.
 */
import { generator } from '../../generator.ts'
import type { Random } from '../../random.ts'
import type { Scheme } from '../../scheme.ts'
import { DIGITS } from '../../text/characters.ts'
import { flattened, textFault, type Part } from '../../text/parts.ts'
import {
  incomplete,
  invalid,
  type Invalid,
  type TypingVerdict,
  type Verdict
} from '../../verdict.ts'
import { bankOf, BANKS } from './banks.ts'
import { complete, explain, judge, judgeTyping } from './judge.ts'
import { partsOf, type Parts } from './read.ts'

const ID = 'br-bank'
type Id = typeof ID

export type BankAccountFields = Readonly<Record<keyof Parts, string>>

function ofText<Result>(use: (parts: Parts) => Result): (text: string) => Result | Invalid<Id> {
  return (text) => {
    const fault = textFault(text)
    return fault ? invalid(ID, fault) : use(partsOf(text))
  }
}

function ofFields<Result>(
  use: (parts: Parts) => Result
): (fields: BankAccountFields) => Result | Invalid<Id> {
  return (fields) => {
    const part = (field: keyof Parts): Part => ({ field, text: fields[field], offset: 0 })
    const parts = { bank: part('bank'), branch: part('branch'), account: part('account') }
    for (const { field, text } of Object.values(parts)) {
      const fault = textFault(text)
      if (fault && fault.reason !== 'empty') return invalid(ID, { ...fault, fields: [field] })
    }
    return use(parts)
  }
}

/** For a form with a box for each field. A span refers to the field that is blamed. */
export const checkBankFields: (fields: BankAccountFields) => Verdict<Id> = ofFields(judge)
export const checkBankFieldsTyping: (fields: BankAccountFields) => TypingVerdict<Id> =
  ofFields(judgeTyping)

const check = ofText(judge)
const checkTyping = ofText(judgeTyping)
const completeText = ofText(complete)
const explainText = ofText(explain)
const variants = BANKS.map((bank) => bank.code)

function format(text: string): string {
  const verdict = checkTyping(text)
  if ('value' in verdict) return verdict.value
  return textFault(text) ? text : flattened(text).trim().replace(/\s+/g, ' ')
}

function draw(random: Random, code: string): string {
  const { prefixes, digits } = bankOf(code)!.account.sample
  return `${code} ${random.between(1, 9999)} ${random.pick(prefixes)}${random.characters(digits)}`
}

export const brBank: Scheme<Id> = {
  id: ID,
  name: 'Conta bancária',
  characters: `${DIGITS}XP`,
  variants,
  isValid: (text) => check(text).status === 'valid',
  check,
  checkTyping: (text) => (textFault(text)?.reason === 'empty' ? incomplete(ID) : checkTyping(text)),
  format,
  complete: completeText,
  generate: generator(variants, draw, completeText),
  explain: (text) => {
    const result = explainText(text)
    return 'verdict' in result ? result : { verdict: result, workings: [] }
  }
}
