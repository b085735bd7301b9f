/** ISO 7064's MOD 97-10 as an IBAN uses it: two check digits that stand third and fourth. */
import { characterOf, codeOf, decode, isDigit, type Codes } from '../text/characters.ts'
import { span } from '../verdict.ts'
import { positions, type Check, type RunningWorking } from './check.ts'

const AT = 2

/** Letters are worth 10 to 35, and so take two places of the long number. */
function worth(code: number): number {
  return isDigit(code) ? code : code - codeOf('A') + 10
}

function takeIn(remainder: number, value: number): number {
  return (remainder * (value < 10 ? 10 : 100) + value) % 97
}

export function mod97Check(length: number): Check {
  const order = [...positions(4, length), ...positions(0, 4)]
  const body = order.slice(0, -2)
  const remainderOf = (codes: Codes, over: readonly number[]): number =>
    over.reduce((remainder, at) => takeIn(remainder, worth(codes[at]!)), 0)

  const holds = (codes: Codes): boolean => remainderOf(codes, order) === 1
  const expected = (codes: Codes): string =>
    String(98 - ((remainderOf(codes, body) * 100) % 97)).padStart(2, '0')

  function explain(codes: Codes): RunningWorking {
    let running = 0
    const steps = order.map((at) => {
      const value = worth(codes[at]!)
      running = takeIn(running, value)
      return { character: characterOf(codes[at]!), value, running }
    })
    const outcome = { expected: expected(codes), found: decode(codes, AT + 2, AT) }
    return { method: 'mod97', steps, remainder: running, ...outcome, holds: holds(codes) }
  }

  return { at: AT, covers: span(0, length), holds, expected, explain }
}
