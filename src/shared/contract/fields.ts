/** The kinds of field that calls are made of. */
import { z } from 'zod'
import { MAX_TEXT_LENGTH } from '../../core/index.ts'
import { isPlainDate } from '../dates.ts'
import { MAX_UNITS } from '../decimal.ts'
import { LIMITS } from '../limits.ts'
import { WHOLE } from '../money.ts'
import type { Answer } from '../recheck.ts'

/** Made by the page for each save, so that the same save sent twice is done once. */
export const key: z.ZodUUID = z.uuid()
export const id: z.ZodUUID = z.uuid()

export const units: z.ZodInt = z.int().min(0).max(MAX_UNITS)
export const rate: z.ZodInt = z.int().min(0).max(WHOLE)

export const date: z.ZodString = z.string().refine(isPlainDate)

/** One line that a person typed. */
export function line(longest: number): z.ZodString {
  return z
    .string()
    .max(longest)
    .trim()
    .regex(/^\P{Cc}*$/u)
}

export const name: z.ZodString = line(LIMITS.name).min(1)
export const query: z.ZodString = line(LIMITS.name)

/** A number as it was typed or scanned. Its scheme, not the contract, says what is wrong with it. */
export const number: z.ZodString = z.string().max(MAX_TEXT_LENGTH)

/** The answers to a recheck. The page adds them when main asks, and sends the call again. */
export const answers: z.ZodDefault<z.ZodArray<z.ZodType<Answer, Answer>>> = z
  .array(z.strictObject({ field: z.string().max(40), number, again: number }))
  .max(LIMITS.barcodes + LIMITS.cases)
  .default([])
