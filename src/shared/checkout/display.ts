import { qrisFor } from '../../core/codes/qris.ts'
import { pixCode } from '../../core/index.ts'
import type { Money } from '../money.ts'
import type { Settings } from '../office/settings.ts'
import type { SoldLine } from './basket.ts'
import type { TenderKind } from './tender-kinds.ts'

/** What the customer sees. It has nothing of who they are. */
export interface CustomerView {
  /** The newest few. */
  readonly lines: readonly SoldLine[]
  readonly items: number
  readonly total: Money
  readonly saved: Money
  readonly due: Money
  /** Only once it is paid. */
  readonly change?: Money
  readonly qr?: { readonly kind: TenderKind; readonly code: string; readonly amount: Money }
}

/** The code that pays the shop. Empty for a shop whose QRIS code is on a card by the till. */
export function paymentCode(
  kind: TenderKind,
  settings: Settings,
  basketId: string,
  amount: Money
): string {
  const { pixKey: key, businessName: name, pixCity: city, qrisCode, qrisHasAmount } = settings
  if (kind === 'pix')
    return pixCode({ key, name, city, centavos: amount, reference: basketId.slice(-12) })
  return qrisCode && qrisHasAmount ? qrisFor(qrisCode, amount) : qrisCode
}
