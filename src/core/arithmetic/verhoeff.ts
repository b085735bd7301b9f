/**
 * Verhoeff's check digit (1969). It works in the symmetries of a pentagon, where order matters, and
 * so catches every wrong digit and every swap of neighbours.
 */
import { characterOf, type Codes } from '../text/characters.ts'
import { span } from '../verdict.ts'
import type { Check, RunningStep, RunningWorking } from './check.ts'

/** Applied to a digit once for each place from the right. It repeats after eight. */
const SHUFFLE = [1, 5, 7, 6, 2, 8, 3, 0, 9, 4]

/** 0–4 are rotations and 5–9 reflections. After a reflection, turns go the other way. */
function compose(first: number, second: number): number {
  const turn = (first < 5 ? first + second : first - second + 10) % 5
  return first < 5 === second < 5 ? turn : turn + 5
}

function inverse(symmetry: number): number {
  return symmetry < 5 ? (5 - symmetry) % 5 : symmetry
}

function shuffled(digit: number, place: number): number {
  return place === 0 ? digit : shuffled(SHUFFLE[digit]!, place - 1)
}

/** The digits from `start` up to `at` are taken in from the right. */
export function verhoeffCheck(at: number, start = 0): Check {
  function explain(codes: Codes): RunningWorking {
    const steps: RunningStep[] = []
    let running = 0
    for (let i = at - 1; i >= start; i--) {
      const value = shuffled(codes[i]!, (at - i) % 8)
      running = compose(running, value)
      steps.push({ character: characterOf(codes[i]!), value, running })
    }
    const expected = String(inverse(running))
    const found = characterOf(codes[at]!)
    const holds = expected === found
    return { method: 'verhoeff', steps, remainder: running, expected, found, holds }
  }

  return {
    at,
    covers: span(start, at + 1),
    holds: (codes) => explain(codes).holds,
    expected: (codes) => explain(codes).expected,
    explain
  }
}
