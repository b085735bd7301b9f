import { brBank, iban, nzBank } from '../../core/index.ts'
import { flattened } from '../../core/text/parts.ts'
import type { AccountKind } from './account.ts'
import { bankCodeOf } from './bank-names.ts'

export type PastedAccount =
  | {
      readonly kind: 'br-bank'
      readonly bank?: string
      readonly branch: string
      readonly account: string
      readonly document?: string
    }
  | { readonly kind: Exclude<AccountKind, 'br-bank'>; readonly number: string }

const FIGURE = String.raw`[\s.:Nº°]*(\d[\d.]*(?:\s?-\s?[\dXP]{1,2}\b)?)`
const BRANCH = new RegExp(String.raw`\bAG(?:[EÊê]NCIA|[EÊê]NC)?${FIGURE}`)
const ACCOUNT = new RegExp(
  String.raw`\b(?:C[/.]?[CP]|CTA|CONTA(?:\s+(?:CORRENTE|POUPAN.A|SAL.RIO))?)${FIGURE}`
)
const OPERATION = /\bOP(?:ERA..O)?[\s.:]*(\d{3,4})\b/
const DOCUMENT = /\b(?:CPF|CNPJ)[\s.:]*(\w[\w./-]{9,16}\d)/
const NEW_ZEALAND = /(?<![\w-])\d\d[ -]\d{3,4}[ -]\d{6,8}[ -]\d{2,3}(?![\w-])/

/** An IBAN's groups look like the words after it, so its end is found by trying each. */
function ibanIn(text: string): string | undefined {
  const run = /\b[A-Z]{2}\d\d(\s?\w){11,}/.exec(text.replace(/\bBIC\b.*/s, ''))?.[0]
  if (!run || iban.checkTyping(run.slice(0, 4)).status === 'invalid') return undefined
  const beginnings = [...run.matchAll(/\w\b/g)].map(({ index }) => run.slice(0, index + 1))
  return beginnings.find(iban.isValid) ?? run
}

function labelled(text: string): PastedAccount | undefined {
  const [branch, account] = [BRANCH.exec(text), ACCOUNT.exec(text)]
  if (!branch || !account) return undefined
  const figure = (match: RegExpExecArray): string => (match[1] ?? '').replace(/\s|\.$/g, '')
  const lead = text.slice(0, Math.min(branch.index, account.index)).replace(DOCUMENT, '')
  const operation = OPERATION.exec(text)?.[1]
  const document = DOCUMENT.exec(text)?.[1]
  return {
    kind: 'br-bank',
    bank: bankCodeOf(/\b\d{3}\b/.exec(lead)?.[0] ?? lead),
    branch: figure(branch),
    account: operation ? `${operation} ${figure(account)}` : figure(account),
    ...(document && { document })
  }
}

/** A whole account in one line, as people send it: "Ag. 1584-9 C/C 210169-6". It need not be valid. */
export function readPastedAccount(pasted: string): PastedAccount | undefined {
  const text = flattened(pasted).trim()
  const [international, ofNewZealand] = [ibanIn(text), NEW_ZEALAND.exec(text)?.[0]]
  if (international) return { kind: 'iban', number: iban.format(international) }
  if (ofNewZealand) return { kind: 'nz-bank', number: nzBank.format(ofNewZealand) }
  const [, bank, branch, account] =
    /^(\d{3}) (\d{1,4}(?:-\w{1,2})?) ([\d.]+-\w)$/.exec(brBank.format(text)) ?? []
  return branch && account ? { kind: 'br-bank', bank, branch, account } : labelled(text)
}
