import { expect, test } from 'vitest'
import { pixCode } from '../../src/core/index.ts'
import { readPastedAccount } from '../../src/shared/bank/paste/pasted-account.ts'

const INTER = '077 Inter'

test.each([
  [
    'Ag. 1584-9 C/C 210169-6',
    { bank: undefined, branch: '1584-9', account: '210169-6', type: 'current' }
  ],
  [
    'Banco do Brasil, agência: 1584-9, conta corrente nº 210.169-6.',
    { bank: '001 Banco do Brasil', branch: '1584-9', account: '210.169-6' }
  ],
  ['Bradesco (237)\nAG 1425-7\nCC 0301357-P', { bank: '237 Bradesco', account: '0301357-P' }],
  ['Caixa Ag 2004 Op 013 Conta 448-1', { bank: '104 Caixa', account: '013 448-1' }],
  ['CEF agência 2004 conta 1288 812345678-4', { account: '1288 812345678-4' }],
  ['BB ag 1584-9 conta 210169-6, variação 51', { account: '210169-6 var. 51', type: 'savings' }],
  ['Inter Agência 0001 Conta 7654321 Dígito 8', { bank: INTER, account: '7654321-8' }],
  [
    'Agência 1584 dígito 9, poupança 210169 dígito 6',
    { branch: '1584-9', account: '210169-6', type: 'savings' }
  ],
  ['Banco 0260 Ag 0001 Conta poupança 5216125-0', { bank: '260', type: 'savings' }],
  ['Banco 0260 - Nu Pagamentos S.A.\nAgência 0001\nConta 5216125-0', { bank: '260 Nubank' }],
  ['Banco Mercantil do Brasil ag 12 cc 1234567-8', { bank: '389 Banco Mercantil do Brasil S.A.' }],
  [
    'Titular: João D’Ávila Inter CPF 146.333.989-54 Bradesco ag 1425-7 conta 0301357-P',
    { bank: '237 Bradesco', document: '146.333.989-54', holder: 'João D’Ávila Inter' }
  ],
  ['341 2545 02366-1', { bank: '341', branch: '2545' }],
  ['01 0242 0100194 00', { kind: 'nz-bank', account: '01-0242-0100194-00' }],
  ['Please pay Tom 01-0242-0100194-00 thanks', { account: '01-0242-0100194-00' }],
  ['IBAN: gb82 west 1234 5698 7654 32', { kind: 'iban' }],
  ['To GB82 WEST 1234 5698 7654 32 by Friday', { account: 'GB82 WEST 1234 5698 7654 32' }],
  ['IBAN GB82 WEST 1234 5698 7654 23 BIC WESTGB2L', { account: 'GB82 WEST 1234 5698 7654 23' }],
  ['Chave Pix (celular): (11) 97777-6666', { kind: 'pix-key', account: '(11) 97777-6666' }],
  ['meu pix é cpf.ana@example.com', { account: 'cpf.ana@example.com' }],
  ['Pix CNPJ 18.781.203/0001-28', { account: '18.781.203/0001-28', document: undefined }],
  [
    pixCode({ key: '11900000083', name: 'Ana', city: 'Rio' }),
    { kind: 'pix-key', account: '119.000.000-83' }
  ],
  [
    'BCA 1234567890 a.n. Dewi Lestari',
    { kind: 'id-bank', bank: '014 BCA', account: '1234567890', holder: 'Dewi Lestari' }
  ],
  ['Bank Mandiri\nNo. Rek: 123-00-1234567-8', { bank: '008 Mandiri', account: '123-00-1234567-8' }]
])('all of %j is taken', (message, taken) => {
  const pasted = readPastedAccount(message)
  expect({ bank: undefined, document: undefined, ...pasted?.taken }).toMatchObject(taken)
  expect(pasted?.rest.filter(({ text }) => /\d/.test(text))).toEqual([])
})

test.each([
  ['Pagar R$ 336,00 Inter Ag 0001 Conta 1234567-8', INTER, [{ text: 'R$ 336,00' }]],
  [
    '146.333.989-54 Banco Inter Ag 0001 Conta 1234567-8',
    INTER,
    [{ text: '146.333.989-54', mayBe: 'document' }]
  ],
  [
    'Maria da Silva\n336 Ag 0001 Conta 1234567-8',
    undefined,
    [
      { text: '336', mayBe: 'bank' },
      { text: 'Maria da Silva', mayBe: 'holder' }
    ]
  ],
  ['Inter Ag 0001 1234567-8', INTER, [{ text: '1234567-8', mayBe: 'account' }]],
  [
    'saí do Itaú, agora Inter ag 0001 conta 1234567-8',
    undefined,
    [
      { text: INTER, mayBe: 'bank' },
      { text: '341 Itaú', mayBe: 'bank' }
    ]
  ],
  [
    'Inter ag 0001 conta 1234567-8 ou conta 7654321-8',
    INTER,
    [
      { text: '1234567-8', mayBe: 'account' },
      { text: '7654321-8', mayBe: 'account' }
    ]
  ],
  ['Inter ag 0001 cartão 4111 1111 1111 1111', INTER, [{ text: '**** **** **** 1111' }]]
])('of %j, the rest is asked about', (message, bank, rest) => {
  const pasted = readPastedAccount(message)
  expect([pasted?.taken.bank, pasted?.rest]).toEqual([bank, rest])
})

test('what is no message about an account is left to its box', () => {
  const long = `Ag 1584-9 C/C 210169-6${' '.repeat(1000)}`
  for (const text of ['210169-6', 'Agostinho Contardo', '146.333.989-54', 'Bradesco', long])
    expect(readPastedAccount(text)).toBeUndefined()
})
