import type { AccountKind, AccountType } from '../account.ts'

export interface Taken {
  readonly kind: AccountKind
  readonly bank?: string
  readonly branch?: string
  readonly account?: string
  readonly type?: AccountType
  readonly document?: string
  readonly holder?: string
}
