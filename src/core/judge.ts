/** Applies a rule to the codes last read. Every function of a scheme rests on these. */
import type { Check } from './arithmetic/check.ts'
import type { Rule } from './rule.ts'
import { codes } from './text/reader.ts'
import { span, type Fault } from './verdict.ts'

type AnyRule = Rule<string>

/** Adds or drops leading zeros to reach the full length. Returns the new count. */
function pad(count: number, length: number): number {
  let surplus = 0
  while (count - surplus > length && codes[surplus] === 0) surplus++
  const lacking = Math.max(length - count, 0)
  codes.copyWithin(lacking, surplus, count).fill(0, 0, lacking)
  return count - surplus + lacking
}

/** Puts back the zeros that a number may be written without. Returns the new count. */
export function inFull(rule: AnyRule, count: number): number {
  if (rule.zeroPadded) return count > 0 ? pad(count, rule.longest) : 0
  return rule.writeOut?.(codes, count) ?? count
}

export function fitsLength(rule: AnyRule, count: number): boolean {
  if (count < rule.shortest || count > rule.longest) return false
  return rule.lengths?.(codes, count)?.includes(count) ?? true
}

export function longestLength(rule: AnyRule, count: number): number {
  return rule.lengths?.(codes, count)?.at(-1) ?? rule.longest
}

export function failedCheck(rule: AnyRule, count: number): Check | undefined {
  const checks = rule.checks(codes, count)
  for (let i = 0; i < checks.length; i++) if (!checks[i]!.holds(codes)) return checks[i]
  return undefined
}

/** `added` characters were not typed but put in as stand-ins, and are left out of the figures. */
export function lengthFault(rule: AnyRule, count: number, added = 0): Fault {
  const lengths = rule.lengths?.(codes, count)
  const longest = longestLength(rule, count)
  const typed = { count: count - added, span: span(0, count) }
  if (count > longest) {
    return {
      reason: 'too-long',
      ...typed,
      limit: longest - added,
      span: span(longest - added, count)
    }
  }
  if (lengths && lengths.length > 1) {
    return { reason: 'length', ...typed, lengths: lengths.map((length) => length - added) }
  }
  return { reason: 'too-short', ...typed, limit: (lengths?.[0] ?? rule.shortest) - added }
}

/** What keeps the arithmetic from being done at all. */
export function shapeFault(rule: AnyRule, count: number): Fault | undefined {
  if (!fitsLength(rule, count)) {
    // A slip in the length throws every later position out, so it is the better thing to say.
    return lengthFault(rule, count)
  }
  return rule.flaw?.(codes, count)
}
