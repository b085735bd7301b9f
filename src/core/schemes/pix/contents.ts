/** What a BR Code must say for a bank to pay it. A right CRC shows only that it was copied whole. */
import type { Fault } from '../../verdict.ts'
import { readFields, type PixField } from './fields.ts'
import { PIX_DOMAIN } from './static-code.ts'

const KEY = '01'
const URL = '25'

/** Currency, amount and country. */
const VALUES: Record<string, RegExp> = { 53: /^986$/, 54: /^\d+(\.\d{0,2})?$/, 58: /^BR$/ }

/** The fields within one that is Pix's own. Any other has none. */
function pixFieldsIn({ tag, value }: PixField): readonly PixField[] {
  const { fields } = readFields(value)
  return tag >= '26' && fields[0]?.value.toLowerCase() === PIX_DOMAIN ? fields : []
}

/** Tags 26 to 51 each name a payment network. */
export function isPixAccount(field: PixField): boolean {
  return field.tag <= '51' && pixFieldsIn(field).length > 0
}

/** A recurring payment has its URL in a field of its own, from tag 80 on. */
function valueIn(code: string, wanted: string): string | undefined {
  const inner = readFields(code).fields.flatMap(pixFieldsIn)
  return inner.find(({ tag, value }) => tag === wanted && value !== '')?.value
}

/** The key that a static code pays. */
export function keyInPixCode(code: string): string | undefined {
  return valueIn(code, KEY)
}

export function contentFault(code: string): Fault | undefined {
  const { fields } = readFields(code)
  const paysNobody = !valueIn(code, KEY) && !valueIn(code, URL)
  const wrong = fields.find(
    (field) => VALUES[field.tag]?.test(field.value) === false || (paysNobody && isPixAccount(field))
  )
  return wrong && { reason: 'structure', span: wrong.span }
}
