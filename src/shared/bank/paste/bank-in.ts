import { wordsOf } from '../../words.ts'
import type { AccountKind } from '../account.ts'
import { banksOf, type ListedBank } from '../bank-list.ts'
import { bankCalled, bankText } from '../bank-names.ts'
import type { Message } from './message.ts'

const CODE = /\b(?:BANCO|BCO|BANK|INSTITUICAO|COMPE|ISPB)[\s.:º°N]*(\d{8}|\d{1,4})\b(?![.,-]\d)/
const LABELLED_NAME = /\b(?:BANCO|BCO|BANK)\b[ .:-]*([A-Z][A-Z\d .]*)/g
const LONGEST_NAME = 7

/** After its label any bank will do, by the longest run of words that is a whole name. */
function takeLabelled(message: Message, kind: AccountKind): ListedBank[] {
  return [...message.left.matchAll(LABELLED_NAME)].flatMap(({ 0: run, index }) => {
    const ends = [...run.matchAll(/\w\b/g)].slice(1, LONGEST_NAME + 1).map((end) => end.index + 1)
    const end = ends.findLast((each) => bankCalled(kind, run.slice(0, each)))
    if (end === undefined) return []
    message.strike(index, end)
    return bankCalled(kind, run.slice(0, end)) ?? []
  })
}

/** The longest names first, since one bank's may hold another's. "O caixa" is a till, not the bank. */
function takeWellKnown(message: Message, kind: AccountKind): ListedBank[] {
  return banksOf(kind)
    .flatMap((bank) =>
      bank.knownAs.map((name) => ({ bank, name: wordsOf(name).join(' ').toUpperCase() }))
    )
    .sort((a, b) => b.name.length - a.name.length)
    .filter(
      ({ name }) => message.takeAll(new RegExp(`\\b(?!(?<=\\b[DN]?O )CAIXA)${name}\\b`)).length > 0
    )
    .map(({ bank }) => bank)
}

/** Each bank that a message names or labels, as the bank's box would hold it. A bare figure is never one. */
export function takeBanks(message: Message, kind: AccountKind): string[] {
  const [labelled] = message.take(CODE)
  const named = [...takeLabelled(message, kind), ...takeWellKnown(message, kind)]
  const codes = [...new Set(named.map(({ code }) => code))].sort()
  for (const code of codes) message.take(new RegExp(`(?<![\\w.,$-])(${code})(?![\\w.,]?\\d)`))
  const isBorneOut = named.some(
    ({ code, ispb }) => Number(code) === Number(labelled) || ispb === labelled
  )
  const code = labelled === undefined || isBorneOut ? [] : [labelled.replace(/^0(?=\d{3}$)/, '')]
  return [...codes.map((each) => bankText(kind, each)), ...code]
}
