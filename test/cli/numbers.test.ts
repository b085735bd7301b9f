import { expect, test } from 'vitest'
import { card } from '../../src/core/index.ts'
import { confere } from '../support/command.ts'

test('check names the likeliest kind by itself', () => {
  const run = confere(['check', '146.333.989-54', '146.333.989-55', 'hello'])
  expect(run.lines).toEqual([
    expect.stringMatching(/^valid +146\.333\.989-54 +CPF checks out · Issued in PR or SC/),
    expect.stringMatching(/^invalid +146\.333\.989-55 +Mistyped.*read as CPF/),
    expect.stringMatching(/^invalid +hello /)
  ])
  expect(run.status).toBe(1)
})

test.each([
  [[]],
  [['--json']],
  [['--scheme=card']],
  [['--scheme=luhn', '--json']],
  [['--scheme=cpf']]
])('check %j masks a card number, right or mistyped', (options) => {
  const { stdout, lines } = confere(
    ['check', ...options],
    '4111111111111111\n4111 1111 1111 1112\n'
  )
  expect(lines).toHaveLength(2)
  expect(stdout).not.toMatch(/(1 ?){5}/)
})

test('check keeps control characters from the terminal', () => {
  expect(confere(['check', '--scheme=cpf'], '1\u001b[2J\n').stdout).not.toContain('\u001b')
})

test('complete adds the check digits', () => {
  expect(confere(['complete', '--scheme=cpf', '146333989']).lines).toEqual(['146.333.989-54'])
  expect(confere(['complete', '--scheme=nhi', 'ZZZ004'])).toMatchObject({ status: 1 })
})

test('explain gives the sums, as a table and as data', () => {
  expect(confere(['explain', '146.333.989-54']).stdout).toMatch(/Weight +1 +2 +3[^]*280[^]*279/)
  expect(confere(['explain', '--json', '146.333.989-54']).json()).toMatchObject([
    { scheme: 'cpf', workings: [{ sum: 280, expected: '5' }, { sum: 279 }] }
  ])
})

test('generate is seeded, and keeps to its variant', () => {
  const args = ['generate', '--scheme=card', '--variant=visa', '--count=3', '--seed=7']
  const { lines } = confere(args)
  expect(new Set(lines.filter((line) => card.isValid(line) && line[0] === '4')).size).toBe(3)
  expect(confere(args).lines).toEqual(lines)
  expect(confere(['generate', '--scheme=card', '--variant=Visor'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Mastercard')
  })
})

test('weekday works in any of our languages', () => {
  expect(confere(['weekday', '07/09/2026', '--lang=pt-BR']).lines[0]).toContain('segunda-feira')
  expect(confere(['weekday', '--json', '2026-09-07', '2026-02-30'])).toMatchObject({ status: 1 })
})
