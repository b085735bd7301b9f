import { schemes, type Accepted, type Checked, type Field } from '../../core/index.ts'
import type { HistoryEntry } from '../history.ts'
import type { TaxIdKind } from '../id-kinds.ts'

export const ACCOUNT_KINDS = ['br-bank', 'nz-bank', 'iban'] as const
export type AccountKind = (typeof ACCOUNT_KINDS)[number]

export const PURPOSES = ['payment', 'direct-debit'] as const

export interface AccountDetails {
  readonly holder: string
  /** A Brazilian account always has one. */
  readonly document: Checked<TaxIdKind> | null
  readonly kind: AccountKind
  readonly number: Checked<AccountKind>
  readonly purpose: (typeof PURPOSES)[number]
  /** The parts that no arithmetic vouches for. */
  readonly unchecked: readonly Field[]
  /** False where there are none, or where they came from a file. */
  readonly wasTypedTwice: boolean
}

export interface Account extends AccountDetails {
  readonly id: string
  readonly isArchived: boolean
}

export interface AccountRecord extends Account {
  readonly history: readonly HistoryEntry[]
}

export type AccountParts = Partial<Record<Field, string>>

const LAYOUTS: Record<AccountKind, { fields: Field[]; separator: string }> = {
  'br-bank': { fields: ['bank', 'branch', 'account'], separator: ' ' },
  'nz-bank': { fields: ['bank', 'branch', 'account', 'suffix'], separator: '-' },
  iban: { fields: ['account'], separator: ' ' }
}

export function partsOf(kind: AccountKind, number: Checked<AccountKind>): AccountParts {
  const { fields, separator } = LAYOUTS[kind]
  const texts = number.split(separator)
  return Object.fromEntries(fields.map((field, i) => [field, texts[i]]))
}

export function withPart(
  kind: AccountKind,
  number: Checked<AccountKind>,
  field: Field,
  text: string
): string {
  return Object.values({ ...partsOf(kind, number), [field]: text }).join(LAYOUTS[kind].separator)
}

/** Found by trial, so that it cannot drift from the rules: a part is uncovered if any last digit passes. */
function isUncovered({ scheme, value }: Accepted<AccountKind>, field: Field): boolean {
  const part = partsOf(scheme, value)[field]
  if (part === undefined) return false
  const others = Array.from({ length: 10 }, (_, digit) => part.replace(/\d(?=-|$)/, String(digit)))
  return others.every(
    (other) => schemes[scheme].check(withPart(scheme, value, field, other)).status !== 'invalid'
  )
}

/** The parts of an account that must be typed a second time. */
export function uncheckedParts(verdict: Accepted<AccountKind>): Field[] {
  const doubted = verdict.status === 'unverified' ? verdict.fields : []
  return (['branch', 'account', 'suffix'] as const).filter(
    (field) => doubted.includes(field) || (field !== 'account' && isUncovered(verdict, field))
  )
}

export function takesDirectDebit({ notes }: Accepted): boolean {
  return !notes.some(({ note }) => note === 'no-direct-debit')
}
