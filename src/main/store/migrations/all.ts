import { firstFormat } from './001-first-format.ts'
import { vouchedNumbers } from './002-vouched-numbers.ts'
import { tillExceptions } from './003-exceptions.ts'
import { imports } from './004-imports.ts'

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS: readonly string[] = [firstFormat, vouchedNumbers, tillExceptions, imports]
