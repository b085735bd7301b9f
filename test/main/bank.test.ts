import { expect, test } from 'vitest'
import { bankCodeOf } from '../../src/shared/bank/bank-names.ts'
import { readPastedAccount } from '../../src/shared/bank/pasted-line.ts'
import type { InputOf } from '../../src/shared/contract/calls.ts'
import { key, shopForTest } from '../support/station.ts'

function accountOf(text: string) {
  const [bank, branch, ...account] = text.split(' ')
  if (branch) return { kind: 'br-bank', bank, branch, account: account.join(' ') }
  return { kind: text.includes('-') ? 'nz-bank' : 'iban', number: text }
}

function entry(account: string, changes: object = {}) {
  const holder = { holder: 'Armazém Central', document: '18.781.203/0001-28' }
  return {
    key: key(),
    ...holder,
    purpose: 'payment',
    account: accountOf(account),
    ...changes
  } as InputOf<'accounts.save'>
}

test.each([
  ['001 1584-9 210169-6', {}],
  ['341 2545 02366-1', {}],
  ['001 1584 210169-6', { branch: '1584' }],
  ['745 0075 7500465-8', { branch: '75' }],
  ['237 1425-7 0301357-0', { account: '301357-0' }],
  ['077 0001 1234567-8', { branch: '0001', account: '1234567-8' }],
  ['01-0242-0100194-00', { suffix: '00' }],
  ['08-6523-1954512-001', { branch: '6523', suffix: '01' }],
  ['26-2600-0320871-032', { branch: '2600' }],
  ['GB82WEST12345698765432', {}]
])('%s needs %j typed again', async (account, again) => {
  const bank = await shopForTest()
  for (const [field, text] of Object.entries<string>(again)) {
    const refusalWith = (other: string) =>
      bank.refusal('accounts.save', entry(account, { again: { ...again, [field]: other } }))
    expect(await refusalWith('')).toMatchObject({ code: 'typeAgain', field: `again.${field}` })
    expect(await refusalWith(`9${text.slice(1)}`)).toMatchObject({ code: 'entriesDiffer' })
  }
  expect(bank.rows('SELECT 1 FROM accounts')).toEqual([])
  const unchecked = Object.keys(again)
  expect(await bank.ok('accounts.save', entry(account, { again }))).toMatchObject({
    unchecked,
    wasTypedTwice: unchecked.length > 0
  })
})

test.each([
  [entry('001 1584-8 210169-6'), { field: 'branch' }],
  [entry('001 1584-9 210196-6'), { field: 'account' }],
  [entry('01-0242-0100195-00'), { field: 'number' }],
  [entry('001 1584-9 210169-6', { document: '18.781.203/0001-82' }), { field: 'document' }],
  [entry('001 1584-9 210169-6', { document: '' }), { field: 'document' }],
  [entry('104 2004 013 448-0', { purpose: 'direct-debit' }), { code: 'noDirectDebit' }]
])('main refuses entry %#', async (input, refusal) => {
  const bank = await shopForTest()
  expect(await bank.refusal('accounts.save', input)).toMatchObject(refusal)
  expect(bank.rows('SELECT 1 FROM accounts')).toEqual([])
})

test('the same account is refused for its holder, and warned of for another', async () => {
  const bank = await shopForTest()
  await bank.ok('accounts.save', entry('001 1584-9 210169-6'))
  const bare = { again: { branch: '1584' } }
  expect(await bank.refusal('accounts.save', entry('001 1584 00210169-6', bare))).toMatchObject({
    code: 'accountOnFile'
  })
  const { key: _, ...other } = entry('001 1584 210169-6', {
    ...bare,
    holder: 'Ana',
    document: '14633398954'
  })
  expect(await bank.ok('accounts.review', other)).toMatchObject({
    otherHolders: ['Armazém Central']
  })
})

test('an account is found, edited with history, and archived', async () => {
  const bank = await shopForTest()
  const { id } = await bank.ok(
    'accounts.save',
    entry('001 1584 210169-6', { again: { branch: '1584' } })
  )
  for (const query of [
    'central armazem',
    '18781203000128',
    '210169-6',
    '0210169',
    '001 1584-9 210169-6'
  ]) {
    expect(await bank.ok('accounts.search', { query }), query).toMatchObject([{ id }])
  }
  await bank.ok('accounts.save', entry('001 1584 210169-6', { id, holder: 'Armazém Novo' }))
  await bank.ok('accounts.archive', { id, isArchived: true })
  expect(await bank.ok('accounts.get', { id })).toMatchObject({
    isArchived: true,
    wasTypedTwice: true,
    history: [
      { changes: [{ field: 'archived' }] },
      { changes: [{ from: 'Armazém Central', to: 'Armazém Novo' }] }
    ]
  })
})

test.each([
  ['Ag. 1584-9 C/C 210169-6', { bank: undefined, branch: '1584-9', account: '210169-6' }],
  [
    'Banco do Brasil, agência: 1584-9, conta corrente nº 210.169-6.',
    { bank: '001', branch: '1584-9', account: '210.169-6' }
  ],
  ['Bradesco (237)\nAG 1425-7\nCC 0301357-P', { bank: '237', account: '0301357-P' }],
  ['Caixa Ag 2004 Op 013 Conta 448-1', { bank: '104', account: '013 448-1' }],
  ['341 2545 02366-1', { bank: '341', branch: '2545' }],
  ['01 0242 0100194 00', { kind: 'nz-bank', number: '01-0242-0100194-00' }],
  ['IBAN: gb82 west 1234 5698 7654 32', { kind: 'iban' }],
  ['Please pay Tom 01-0242-0100194-00 thanks', { number: '01-0242-0100194-00' }],
  ['To GB82 WEST 1234 5698 7654 32 by Friday', { number: 'GB82 WEST 1234 5698 7654 32' }],
  ['IBAN GB82 WEST 1234 5698 7654 23 BIC WESTGB2L', { number: 'GB82 WEST 1234 5698 7654 23' }],
  [
    'CPF 146.333.989-54 Bradesco ag 1425-7 conta 0301357-P',
    { bank: '237', document: '146.333.989-54' }
  ]
])('the pasted line %j', (line, fields) => {
  expect(readPastedAccount(line)).toMatchObject(fields)
})

test('what is no whole account is left to its box', () => {
  for (const text of ['210169-6', 'Agostinho Contardo', '146.333.989-54'])
    expect(readPastedAccount(text)).toBeUndefined()
  expect(['itau', 'Banco Itaú', '1', 'bb', 'banco'].map(bankCodeOf)).toEqual([
    '341',
    '341',
    '001',
    '001',
    undefined
  ])
})

test('a document on file under an unlike name is warned of', async () => {
  const bank = await shopForTest()
  await bank.ok('accounts.save', entry('001 1584-9 210169-6'))
  const namesFor = async (holder: string) => {
    const { key: _, ...other } = entry('341 2545 02366-1', { holder })
    return (await bank.ok('accounts.review', other)).otherNames
  }
  expect(await namesFor('Pedro Outro')).toEqual(['Armazém Central'])
  expect(await namesFor('Armazem Central Ltda')).toEqual([])
})
