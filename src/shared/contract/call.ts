import { z } from 'zod'

/** Who may make a call. A manager may do all that a clerk may, and can approve a clerk's call. */
export type Role = 'anyone' | 'patient' | 'clerk' | 'manager'

export interface Call<Input extends z.ZodType = z.ZodType, Result = unknown> {
  readonly role: Role
  readonly input: Input
  /** Never set: it only carries the type. */
  readonly result?: Result
}

/** Declares a call. Its input has exactly the given fields. */
export function call<Shape extends z.ZodRawShape>(
  role: Role,
  shape: Shape
): { returns: <Result>() => Call<z.ZodObject<Shape, z.core.$strict>, Result> } {
  return { returns: () => ({ role, input: z.strictObject(shape) }) }
}
