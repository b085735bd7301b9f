import type { CardSummary } from '../../core/codes/card-track.ts'
import type { Instant } from '../dates.ts'
import type { Money } from '../money.ts'
import type { Line } from './basket.ts'

export interface Tender {
  readonly kind: 'cash' | 'card'
  /** What was handed over, before any change. */
  readonly amount: Money
  readonly card: CardSummary | null
}

export interface SaleSummary {
  readonly id: string
  readonly receiptNumber: number
  readonly at: Instant
  readonly total: Money
  readonly change: Money
}

export interface Sale extends SaleSummary {
  readonly lines: readonly Line[]
  readonly tenders: readonly Tender[]
}
