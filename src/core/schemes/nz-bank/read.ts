/** Takes a New Zealand account apart, without yet doing any arithmetic. */
import { compact } from '../../text/characters.ts'
import { digitsFault, faultIn, flattened, split, zeroPadded, type Part } from '../../text/parts.ts'
import type { Fault } from '../../verdict.ts'

const FIELDS = ['bank', 'branch', 'account', 'suffix'] as const
type Field = (typeof FIELDS)[number]
export type Parts = Record<Field, Part>
export type Widths = Record<Field, number>
export type Digits = Record<Field, string>

export const WIDTHS: Widths = { bank: 2, branch: 4, account: 7, suffix: 3 }

const GROUPED = /^\W*(\w+)\W+(\w+)\W+(\w+)\W+(\w+)\W*$/d

/** Four groups may each lack their zeros. Anything else is counted off by the widths. */
export function partsOf(text: string, widths: Widths = WIDTHS): Parts {
  const groups = flattened(text)
    .split(/[ /-]+/)
    .filter((group) => compact(group) !== '')
  if (groups.length === FIELDS.length && GROUPED.test(flattened(text))) {
    return split(text, GROUPED, FIELDS)
  }
  const counted = FIELDS.slice(0, -1).map((field) => `((?:\\W*\\w){0,${widths[field]}})`)
  return split(text, new RegExp(`^${counted.join('')}(.*)$`, 'd'), FIELDS)
}

export function digitsOf(parts: Parts, widths: Widths = WIDTHS): Digits | Fault {
  for (const field of FIELDS) {
    const fault = digitsFault(parts[field], widths[field])
    if (fault) return fault
  }
  const padded = (field: Field): string => zeroPadded(compact(parts[field].text), widths[field])
  if (Number(padded('account')) === 0) return faultIn(parts.account, { reason: 'placeholder' })
  return {
    bank: padded('bank'),
    branch: padded('branch'),
    account: padded('account'),
    suffix: padded('suffix')
  }
}
