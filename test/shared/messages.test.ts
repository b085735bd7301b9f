import { IntlMessageFormat } from 'intl-messageformat'
import { expect, test } from 'vitest'
import { cpf } from '../../src/core/index.ts'
import { LANGUAGES } from '../../src/shared/language.ts'
import { catalogue, OWNERS } from '../../src/shared/messages/catalogue.ts'
import { voiceOf } from '../../src/shared/messages/translate.ts'
import { verdictText } from '../../src/shared/messages/wording.ts'

const LITERAL = 0

function argumentsOf(text: string) {
  const elements = new IntlMessageFormat(text, 'en', {}, { ignoreTag: true }).getAst()
  return [
    ...new Set(elements.filter(({ type }) => type !== LITERAL).map(({ value }) => value))
  ].sort()
}

test('every translation is there, and takes the values that its English takes', () => {
  for (const [section, messages] of Object.entries(catalogue)) {
    for (const [name, { en, pt, id }] of Object.entries(messages)) {
      expect([en, pt, id], `${section}.${name}`).not.toContain('')
      expect([pt, id].map(argumentsOf), `${section}.${name}`).toEqual([
        argumentsOf(en),
        argumentsOf(en)
      ])
    }
  }
})

test('no message has two owners', () => {
  const keys = OWNERS.flatMap(Object.entries).flatMap(([section, messages]) =>
    Object.keys(messages).map((name) => `${section}.${name}`)
  )
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([])
})

test('plurals follow the language, and values stay text', () => {
  expect(LANGUAGES.map((each) => voiceOf(each).t('checkout.items', { count: 2 }))).toEqual([
    '2 items',
    '2 itens',
    '2 barang'
  ])
  expect(voiceOf('en').t('refusal.codeTaken', { name: '<b>{x}' })).toContain('<b>{x}')
})

test('a refusal never gives away the check digit', () => {
  for (const language of LANGUAGES) {
    expect(verdictText(voiceOf(language), cpf.check('146.333.989-55'))).not.toMatch(/\d/)
  }
})
