import { firstFormat } from './001-first-format.ts'

/** In order. A released migration is never edited: add another. */
export const MIGRATIONS: readonly string[] = [firstFormat]
