/** Whether a cell could be a value of some kind. */
import type { Scheme } from '../../../core/index.ts'
import { Refused } from '../../base/refused.ts'
import { yesOrNoIn } from '../cells.ts'
import { checkMending, identifierIn } from '../damage.ts'
import { dateMeanings, figureMeanings, fitting } from '../figures.ts'
import type { Cell } from '../sheet.ts'

export function isFigure(cell: Cell): boolean {
  return typeof cell === 'number' || fitting(figureMeanings(cell.replace(/^\s*-/, ''))).length > 0
}

export function isDate(cell: Cell): boolean {
  return fitting(dateMeanings(String(cell).trim())).length > 0
}

export function isYesOrNo(cell: Cell): boolean {
  return yesOrNoIn(cell) !== undefined
}

/** Words, and not a figure or a code such as BRG-0012. */
export function isName(cell: Cell): boolean {
  return (
    /\p{L}/u.test(String(cell)) &&
    !/^[A-Z]{1,4}[-_./]?\d[\d\-_./]*[A-Z]?$/.test(String(cell).trim())
  )
}

/** Without its lost zeros a short figure may pass by chance, so only a long one counts. */
export function passes(shortest: number, ...schemes: readonly Scheme[]): (cell: Cell) => boolean {
  return (cell) => {
    try {
      const [text = ''] = identifierIn(cell).split('|')
      const isValid = (scheme: Scheme): boolean =>
        checkMending(scheme, text).verdict.status === 'valid'
      return text.length >= shortest && !isDate(text) && schemes.some(isValid)
    } catch (error) {
      if (error instanceof Refused) return false
      throw error
    }
  }
}
