/** The demo's patients and account holders. They are invented, and their numbers generated. */
export const PATIENTS: readonly (readonly [
  name: string,
  birthDate: string,
  phone: string,
  scheme: 'cpf' | 'nhi'
])[] = [
  ['Ana Beatriz D’Ávila-Souza', '1991-03-14', '(11) 95550-0101', 'cpf'],
  ['Sebastião Ferreira Lima', '1948-11-02', '(11) 5550-0102', 'cpf'],
  ['Tāmati Ngata', '1984-07-23', '021 555 0103', 'nhi'],
  ['Helena Kobayashi', '2019-01-30', '(11) 95550-0104', 'cpf'],
  ['Maria da Conceição Santos', '1962-05-09', '(11) 95550-0105', 'cpf'],
  ['Sutrisno', '1975-08-17', '', 'cpf'],
  ['Charlotte Whitford', '1999-12-05', '027 555 0107', 'nhi'],
  ['João Pedro Nogueira', '1987-09-21', '(11) 95550-0108', 'cpf']
]

export const HOLDERS: readonly (readonly [name: string, scheme: 'cpf' | 'cnpj', bank: string])[] = [
  ['Hortifrúti Vale Verde Ltda.', 'cnpj', '001'],
  ['Raimundo Nonato Alves', 'cpf', '104'],
  ['Laticínios Serra Azul S.A.', 'cnpj', '341'],
  ['Luíza Bittencourt', 'cpf', '260'],
  ['Padaria Pão da Hora ME', 'cnpj', '237']
]
