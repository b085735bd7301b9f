import type { Checked } from '../../core/index.ts'
import type { TaxIdKind } from '../id-kinds.ts'
import { call, type Call } from './call.ts'
import { key, name, number, query } from './fields.ts'

export interface Account {
  readonly id: string
  readonly holder: string
  readonly document: Checked<TaxIdKind>
  readonly number: Checked<'br-bank'>
  /** False where arithmetic could not vouch for the number, and it was typed twice instead. */
  readonly verified: boolean
}

export const bankCalls = {
  'accounts.save': call('clerk', {
    key,
    holder: name,
    document: number,
    bank: number,
    branch: number,
    account: number,
    accountAgain: number.optional()
  }).returns<Account>(),
  'accounts.search': call('clerk', { query }).returns<readonly Account[]>()
} satisfies Record<string, Call>
