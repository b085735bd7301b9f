/** Our rules miss some real numbers. A manager with the document in hand can let one through. */
import { holdsCardNumber } from '../../core/codes/card-track.ts'
import type { Invalid } from '../../core/index.ts'
import { mayBeVouchedFor } from '../../shared/flags.ts'
import { Refused, refused } from '../base/refused.ts'

/** For a box that takes nearly any digits, and so would take a card's. */
export function refuseCardNumber(text: string, field: string): void {
  if (holdsCardNumber(text)) throw refused('cardData').at(field)
}

/** Throws the number's own refusal, unless it is being vouched for and could be real. */
export function requireVouchable(
  verdict: Invalid,
  { text, field, isVouched }: { text: string; field: string; isVouched: boolean }
): void {
  if (!isVouched || !mayBeVouchedFor(verdict, text))
    throw new Refused({ code: 'invalidNumber', field, verdict })
  refuseCardNumber(text, field)
}
