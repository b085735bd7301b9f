import type { Call } from '../../contract/call.ts'
import { basketCalls } from './basket.ts'
import { catalogueCalls } from './catalogue.ts'
import { reportCalls, saleCalls, shiftCalls } from './sales.ts'

export const checkoutCalls = {
  ...catalogueCalls,
  ...basketCalls,
  ...saleCalls,
  ...shiftCalls,
  ...reportCalls
} satisfies Record<string, Call>

declare module '../../contract/calls.ts' {
  interface Calls extends Readonly<typeof checkoutCalls> {}
}
