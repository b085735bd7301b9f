import { cnpj, cpf } from '../../core/index.ts'

const PHONE = /^\+55\d{10,11}$/
const EMAIL = /^[\w.%+-]+@[a-z\d-]+(\.[a-z\d-]+)+$/
const RANDOM = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/

/** A Pix key as the Central Bank's directory writes it. A wrong one would pay a stranger. */
export function pixKeyOf(text: string): string | undefined {
  const taxId = [cpf.check(text), cnpj.check(text)].find((each) => each.status === 'valid')
  if (taxId) return taxId.value
  const key = text.trim().startsWith('+') ? text.replace(/[\s()-]/g, '') : text.trim().toLowerCase()
  return [PHONE, EMAIL, RANDOM].some((shape) => shape.test(key)) ? key : undefined
}
