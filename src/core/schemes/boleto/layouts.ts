/** Where the check digits stand in each of the forms that a payment slip's number takes. */
import { positions, type Check } from '../../arithmetic/check.ts'
import { luhnCheck, modulo11Check } from '../../arithmetic/weighted.ts'

export const BARCODE_LENGTH = 44

export interface Layout {
  /** The position of each of the barcode's 44 digits. */
  readonly barcode: readonly number[]
  /** One for each block of a printed line. They locate a slip; the general digit does not. */
  readonly blocks: readonly Check[]
  /** The general digit first, since a block may cover it. */
  readonly checks: readonly Check[]
}

type CheckAt = (at: number, over: readonly number[]) => Check

function layout(barcode: number[], generalAt: number, general: CheckAt, blocks: Check[]): Layout {
  const check = general(barcode[generalAt]!, barcode.toSpliced(generalAt, 1))
  return { barcode, blocks, checks: [check, ...blocks] }
}

const AS_SCANNED = positions(0, BARCODE_LENGTH)
const bankGeneral: CheckAt = (at, over) => modulo11Check(at, over, '1')

export const BANK_BARCODE: Layout = layout(AS_SCANNED, 4, bankGeneral, [])

export const BANK_LINE: Layout = layout(
  [
    positions(0, 4),
    positions(32, 47),
    positions(4, 9),
    positions(10, 20),
    positions(21, 31)
  ].flat(),
  4,
  bankGeneral,
  [luhnCheck(9), luhnCheck(20, positions(10, 20)), luhnCheck(31, positions(21, 31))]
)

function utilityLayouts(check: CheckAt): Record<'barcode' | 'line', Layout> {
  const blocks = [0, 12, 24, 36].map((start) => positions(start, start + 11))
  const blockChecks = blocks.map((block) => check(block.at(-1)! + 1, block))
  return {
    barcode: layout(AS_SCANNED, 3, check, []),
    line: layout(blocks.flat(), 3, check, blockChecks)
  }
}

export const UTILITY_BY_LUHN = utilityLayouts(luhnCheck)
export const UTILITY_BY_ELEVEN = utilityLayouts(modulo11Check)
