import type { CardSummary } from '../../core/codes/card-track.ts'
import { COUNTRIES } from '../country.ts'
import type { Money } from '../money.ts'
import type { Settings } from '../office/settings.ts'
import type { TenderKind } from './tender-kinds.ts'

export interface Tender {
  readonly kind: TenderKind
  /** What was handed over, before any change. A refund is negative. */
  readonly amount: Money
  readonly card: CardSummary | null
  /** The card terminal's authorisation code. */
  readonly authorisation: string | null
}

/** Tenders less change always equal the total plus rounding. */
export interface RoundingAndChange {
  readonly rounding: Money
  readonly change: Money
}

export type CashRules = Pick<Settings, 'country' | 'roundsCash'>

/** An amount as coins can pay it. */
export function inCash(amount: Money, { country, roundsCash }: CashRules): Money {
  const { step, upFrom } = COUNTRIES[country].cash
  const over = roundsCash ? amount % step : 0
  return amount - over + (over >= upFrom ? step : 0)
}

/** Nothing while more is due. Only the cash that ends a sale is rounded. */
export function roundingAndChange(
  due: Money,
  { kind, amount }: Tender,
  rules: CashRules
): RoundingAndChange | undefined {
  const asked = kind === 'cash' ? inCash(due, rules) : due
  if (amount < Math.min(asked, due)) return undefined
  const taken = Math.min(amount, asked)
  return { rounding: taken - due, change: amount - taken }
}

/** `MM/YY`, as on the card, with or without its slash. */
export function parseExpiry(text: string): { month: string; year: string } | undefined {
  const [, month, year] = /^(0[1-9]|1[0-2])\s*\/?\s*(?:20)?(\d\d)$/.exec(text.trim()) ?? []
  return month && year ? { month, year } : undefined
}
