/** Amounts and weights as people type them. Everything is held as a whole number of small units. */

export type ParsedDecimal = { readonly units: number } | { readonly problem: DecimalProblem }
export type DecimalProblem = 'not-a-number' | 'too-precise' | 'too-large'

/** Leaves room to multiply two such figures' worth of lines without leaving exact integers. */
export const MAX_UNITS = 999_999_999

const GROUPED = { ',': /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/, '.': /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/ }

/**
 * Reads a figure to `decimals` places. The other mark groups thousands where it stands as a group
 * mark can, and is otherwise taken as a decimal mark: in Brazil `11.000` is eleven thousand, and
 * `58.99` is 58,99.
 */
export function parseDecimal(
  text: string,
  decimals: number,
  decimalMark: ',' | '.'
): ParsedDecimal {
  const bare = text.replace(/\s/g, '')
  const groupMark = decimalMark === ',' ? '.' : ','
  const ungrouped = GROUPED[decimalMark].test(bare) ? bare.replaceAll(groupMark, '') : bare
  const [, whole = '', fraction = ''] = /^(\d*)(?:[.,](\d*))?$/.exec(ungrouped) ?? []
  if (whole === '' && fraction === '') return { problem: 'not-a-number' }
  // A price such as 1,000 may mean one or a thousand, so even zeros may not run to a third place.
  if (fraction.length > Math.max(decimals, 2) || /[1-9]/.test(fraction.slice(decimals))) {
    return { problem: 'too-precise' }
  }
  const units = Number(whole + fraction.slice(0, decimals).padEnd(decimals, '0'))
  return units > MAX_UNITS ? { problem: 'too-large' } : { units }
}

/** With no grouping, as it would be typed or written to a file. */
export function writeDecimal(
  units: number,
  decimals: number,
  decimalMark: ',' | '.' = '.'
): string {
  const digits = String(Math.abs(units)).padStart(decimals + 1, '0')
  const point = digits.length - decimals
  const fraction = decimals > 0 ? decimalMark + digits.slice(point) : ''
  return (units < 0 ? '-' : '') + digits.slice(0, point) + fraction
}
