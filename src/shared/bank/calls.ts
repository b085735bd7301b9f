import { z } from 'zod'
import { call, type Call } from '../contract/call.ts'
import { answers, id, key, name, number, query } from '../contract/fields.ts'
import type { PrintJob } from '../printout.ts'
import {
  ACCOUNT_KINDS,
  ACCOUNT_TYPES,
  PURPOSES,
  type Account,
  type AccountDetails,
  type AccountRecord
} from './account.ts'

const entry = {
  id: id.optional(),
  holder: name,
  document: number,
  purpose: z.enum(PURPOSES),
  type: z.enum(ACCOUNT_TYPES).nullable().default(null),
  kind: z.enum(ACCOUNT_KINDS),
  bank: number.default(''),
  branch: number.default(''),
  account: number,
  isVouched: z.boolean().default(false),
  answers
}

export interface Review {
  readonly details: AccountDetails
  /** What the clerk should ask about before it is saved, in their language. */
  readonly warnings: readonly string[]
}

export const bankCalls = {
  /** Checks all that a save would, and stores nothing. */
  'accounts.review': call('clerk', entry).returns<Review>(),
  'accounts.save': call('clerk', { key, ...entry }).returns<Account>(),
  'accounts.search': call('clerk', { query }).returns<readonly Account[]>(),
  'accounts.get': call('clerk', { id }).returns<AccountRecord>(),
  'accounts.archive': call('clerk', { id, isArchived: z.boolean() }).returns<Account>(),
  'accounts.print': call('clerk', { id }).returns<PrintJob>()
} satisfies Record<string, Call>

declare module '../contract/calls.ts' {
  interface Calls extends Readonly<typeof bankCalls> {}
}
