import { fillIn, type Check, type Working } from './arithmetic/check.ts'
import { generator } from './generator.ts'
import { failedCheck, fitsLength, inFull, lengthFault, longestLength, shapeFault } from './judge.ts'
import type { Rule } from './rule.ts'
import type { Explanation, Scheme } from './scheme.ts'
import { decode } from './text/characters.ts'
import { applyMask } from './text/mask.ts'
import {
  alphabetOf,
  codes,
  foreignFault,
  isReadable,
  locate,
  read,
  unreadableFault,
  type Alphabet
} from './text/reader.ts'
import { validity } from './validity.ts'
import { incomplete, invalid, span, unverified, valid } from './verdict.ts'
import type { Fault, Invalid, TypingVerdict, Verdict } from './verdict.ts'

/** A text that has been read into `codes`. */
interface Reading<Id extends string> {
  readonly rule: Rule<Id>
  readonly text: string
  /** How many characters the text held, and how many codes there are after padding. */
  readonly typed: number
  readonly count: number
}

/** Makes every function of a scheme from the description of its number. */
export function defineScheme<const Id extends string>(rule: Rule<Id>): Scheme<Id> {
  const alphabet = alphabetOf(rule.characters)

  /** Judges what can be read, and refuses the rest. */
  function reading<Result>(
    judge: (reading: Reading<Id>) => Result
  ): (text: string) => Result | Invalid<Id> {
    return (text) => {
      if (!isReadable(text)) return invalid(rule.id, unreadableFault(text))
      const typed = read(text, alphabet)
      if (typed < 0) return invalid(rule.id, foreignFault(text, ~typed))
      return judge({ rule, text, typed, count: typed })
    }
  }

  const explain = reading(explainWhole)
  const complete = reading((body) => completeBody(body, alphabet))
  return {
    id: rule.id,
    name: rule.name,
    characters: rule.characters,
    variants: rule.variants,
    isValid: validity(rule, alphabet),
    check: reading((each) => judgeWhole(padded(each))),
    checkTyping: reading(judgeTyping),
    format: (text) => format(rule, alphabet, text),
    complete,
    generate: generator(rule.variants, rule.draw, complete),
    explain: (text) => {
      const result = explain(text)
      return 'verdict' in result ? result : { verdict: result, workings: [] }
    }
  }
}

function padded<Id extends string>(reading: Reading<Id>): Reading<Id> {
  const count = inFull(reading.rule, reading.typed)
  return count === reading.count ? reading : { ...reading, count }
}

function refuse<Id extends string>(reading: Reading<Id>, fault: Fault): Invalid<Id> {
  const padding = reading.rule.zeroPadded ? reading.count - reading.typed : 0
  const typedSpan = span(fault.span.start - padding, fault.span.end - padding)
  return invalid(reading.rule.id, { ...fault, span: locate(reading.text, typedSpan) })
}

function checkFault({ rule, count }: Reading<string>, failed: Check): Fault {
  const diagnosis = rule.diagnose?.(decode(codes, count), failed)
  const reason = failed.expected(codes) === undefined ? 'no-check-digit' : 'check-digit'
  return diagnosis ?? { reason, span: failed.covers }
}

/** Where later checks fail too, the slip may lie in what they cover: two check digits swapped, say. */
function widened(fault: Fault, { rule, count }: Reading<string>): Fault {
  if (fault.reason !== 'check-digit' || fault.block) return fault
  const ends = rule.checks(codes, count).map((check) => (check.holds(codes) ? 0 : check.covers.end))
  return { ...fault, span: span(fault.span.start, Math.max(...ends)) }
}

function judgeWhole<Id extends string>(reading: Reading<Id>): Verdict<Id> {
  const { rule, count } = reading
  if (count === 0) return refuse(reading, { reason: 'empty', span: span(0, 0) })
  const fault = shapeFault(rule, count)
  if (fault) return refuse(reading, fault)
  const failed = failedCheck(rule, count)
  if (failed) return refuse(reading, widened(checkFault(reading, failed), reading))
  const value = decode(codes, count)
  const number = valid(rule.id, value, rule.notes?.(value))
  const reason = rule.doubt?.(value)
  if (!reason) return number
  return unverified(number, { reason, span: locate(reading.text, span(0, count)), fields: [] })
}

function judgeTyping<Id extends string>(reading: Reading<Id>): TypingVerdict<Id> {
  const { rule, count } = reading
  const longest = longestLength(rule, count)
  // Until it is whole, nothing says where in a padded number the typed part stands.
  if (rule.zeroPadded) return count < longest ? incomplete(rule.id) : judgeWhole(padded(reading))
  if (count > longest) return refuse(reading, lengthFault(rule, count))
  if (count === longest) return judgeWhole(reading)
  const flaw = rule.flaw?.(codes, count)
  if (flaw) return refuse(reading, flaw)
  if (fitsLength(rule, count) && !failedCheck(rule, count)) return judgeWhole(reading)
  const failed = failedEarly(rule, count)
  return failed ? refuse(reading, checkFault(reading, failed)) : incomplete(rule.id)
}

/** A check can fail before the number is whole, provided that its length is already certain. */
function failedEarly(rule: Rule<string>, count: number): Check | undefined {
  const longest = longestLength(rule, count)
  if ((rule.lengths?.(codes, count)?.[0] ?? rule.shortest) !== longest) return undefined
  codes.fill(0, count, longest)
  return rule.checks(codes, longest).find((each) => each.covers.end <= count && !each.holds(codes))
}

function explainWhole<Id extends string>(unpadded: Reading<Id>): Explanation<Id> {
  const reading = padded(unpadded)
  const { rule, count } = reading
  const workings: Working[] = []
  if (!shapeFault(rule, count)) {
    const advisory = rule.advisoryChecks?.(decode(codes, count)) ?? []
    workings.push(
      ...rule.checks(codes, count).map((check) => check.explain(codes)),
      ...advisory.map((check) => ({ ...check.explain(codes), advisory: true }))
    )
  }
  return { verdict: judgeWhole(reading), workings }
}

function completeBody<Id extends string>(body: Reading<Id>, alphabet: Alphabet): Verdict<Id> {
  const { rule, typed } = body
  if (typed === 0) return judgeWhole(body)
  const roomy = read(rule.makeRoom(decode(codes, typed)), alphabet)
  const { count } = padded({ ...body, typed: roomy, count: roomy })
  const whole = { ...body, count: typed + count - roomy }
  if (!fitsLength(rule, count)) return refuse(whole, lengthFault(rule, count, roomy - typed))
  const barren = fillIn(rule.checks(codes, count), codes)
  const fault = rule.flaw?.(codes, count)
  if (fault) return refuse(whole, fault)
  if (barren) return refuse(whole, { reason: 'no-check-digit', span: barren.covers })
  return judgeWhole({ ...body, count })
}

function format(rule: Rule<string>, alphabet: Alphabet, text: string): string {
  const count = isReadable(text) ? read(text, alphabet) : -1
  if (count < 0) return text
  const characters = decode(codes, count)
  return applyMask(characters, typeof rule.mask === 'string' ? rule.mask : rule.mask(characters))
}
