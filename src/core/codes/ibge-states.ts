/** Brazil's states by IBGE's codes, with which a town's code and a fiscal note's key begin. */
export const IBGE_STATES = {
  11: 'RO',
  12: 'AC',
  13: 'AM',
  14: 'RR',
  15: 'PA',
  16: 'AP',
  17: 'TO',
  21: 'MA',
  22: 'PI',
  23: 'CE',
  24: 'RN',
  25: 'PB',
  26: 'PE',
  27: 'AL',
  28: 'SE',
  29: 'BA',
  31: 'MG',
  32: 'ES',
  33: 'RJ',
  35: 'SP',
  41: 'PR',
  42: 'SC',
  43: 'RS',
  50: 'MS',
  51: 'MT',
  52: 'GO',
  53: 'DF'
} as const

export type BrazilianState = (typeof IBGE_STATES)[keyof typeof IBGE_STATES]

export function stateOfCode(code: string): BrazilianState | undefined {
  return (IBGE_STATES as Partial<Record<string, BrazilianState>>)[code.slice(0, 2)]
}
