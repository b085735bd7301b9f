import { expect, test } from 'vitest'
import { confere } from '../support/command.ts'

test('--json prints one object for each line, in order', () => {
  const run = confere(['check', '--scheme', 'cpf', '--json'], '146.333.989-54\r\n\n146.333.989-55')
  expect(run.json()).toMatchObject([
    { scheme: 'cpf', status: 'valid' },
    { scheme: 'cpf', status: 'invalid', reason: 'empty' },
    { scheme: 'cpf', status: 'invalid', reason: 'check-digit' }
  ])
})

test.each([
  [['check', '--scheme', 'cpf', '146.333.989-54'], 0],
  [['check', '--scheme', 'cpf', '146.333.989-54', '1'], 1],
  [['check', '--scheme', 'br-bank', '077 0001 1234567-8'], 1],
  [['check', '--scheme', 'passport', '1'], 2],
  [['chekc'], 2],
  [['--desk', 'bakery'], 2],
  [['--port', 'eighty'], 2],
  [['--help'], 0]
])('%j exits with %i', (args, status) => {
  expect(confere(args).status).toBe(status)
})
