import { z } from 'zod'
import { PURPOSES, type Account, type AccountDetails, type AccountRecord } from '../bank/account.ts'
import type { PrintJob } from '../printout.ts'
import { call, type Call } from './call.ts'
import { id, key, name, number, query } from './fields.ts'

const entry = {
  id: id.optional(),
  holder: name,
  document: number,
  purpose: z.enum(PURPOSES),
  account: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('br-bank'), bank: number, branch: number, account: number }),
    z.strictObject({ kind: z.enum(['nz-bank', 'iban']), number })
  ]),
  /** The second typing of each part that no arithmetic vouches for. */
  again: z.partialRecord(z.enum(['branch', 'account', 'suffix']), number).default({})
}

export interface Review {
  readonly details: AccountDetails
  /** Who else has this same account on file. */
  readonly otherHolders: readonly string[]
  /** Unlike names that this CPF or CNPJ is on file under. */
  readonly otherNames: readonly string[]
}

export const bankCalls = {
  /** Checks all that a save would, and stores nothing. */
  'accounts.review': call('clerk', entry).returns<Review>(),
  'accounts.save': call('clerk', { key, ...entry }).returns<Account>(),
  'accounts.search': call('clerk', { query }).returns<readonly Account[]>(),
  'accounts.get': call('clerk', { id }).returns<AccountRecord>(),
  'accounts.archive': call('manager', { id, isArchived: z.boolean() }).returns<Account>(),
  'accounts.printSlip': call('clerk', { id }).returns<PrintJob>()
} satisfies Record<string, Call>
