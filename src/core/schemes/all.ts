/** The list of schemes. A line here gives one to the screens, the command line and the tests. */
export { brBank } from './br-bank/br-bank.ts'
export { card } from './card.ts'
export { cnpj } from './cnpj.ts'
export { cpf } from './cpf.ts'
export { ean13, gtin } from './gtin.ts'
export { luhn } from './luhn.ts'
export { nhi, nhi2020 } from './nhi.ts'
export { titulo } from './titulo.ts'
