import { span, type Fault } from '../verdict.ts'
import { characterOf, isDigit, type Codes } from './characters.ts'

/** The first character of the wrong sort, by a layout in which # is a digit, A a letter and ? either. */
export function misplacedCharacter(codes: Codes, count: number, layout: string): Fault | undefined {
  for (let i = 0; i < count && i < layout.length; i++) {
    const wantsDigit = layout[i] === '#'
    if (layout[i] === '?' || isDigit(codes[i]!) === wantsDigit) continue
    const reason = wantsDigit ? 'digit-expected' : 'letter-expected'
    return { reason, character: characterOf(codes[i]!), span: span(i) }
  }
  return undefined
}
