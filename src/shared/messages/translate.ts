import { IntlMessageFormat } from 'intl-messageformat'
import type { Language } from '../language.ts'
import { catalogue, type Catalogue } from './catalogue.ts'
import type { Message } from './section.ts'

export type MessageKey = {
  [Name in keyof Catalogue]: `${Name}.${keyof Catalogue[Name] & string}`
}[keyof Catalogue]

/** The entries of one section, for a kind of thing that has a message each. */
export type EntryOf<Name extends keyof Catalogue> = keyof Catalogue[Name] & string

type EnglishOf<Key> = Key extends `${infer Name extends keyof Catalogue}.${infer Entry}`
  ? Catalogue[Name][Entry & keyof Catalogue[Name]] extends { en: infer Text }
    ? Text
    : never
  : never

/** The argument named just inside a brace. The branches of a plural hold a space or a #. */
type NameIn<Inner> = Inner extends `${infer Name},${string}`
  ? NameIn<Name>
  : Inner extends `${string}${' ' | '#' | '{'}${string}`
    ? never
    : Inner

type Placeholders<Text> = Text extends `${string}{${infer Rest}`
  ? (Rest extends `${infer Inner}}${string}` ? NameIn<Inner> : never) | Placeholders<Rest>
  : never

export type Values = Readonly<Record<string, string | number>>

/** A message takes exactly the values that its English names. */
export type ValuesFor<Key> = [Placeholders<EnglishOf<Key>>] extends [never]
  ? []
  : [values: { [Name in Placeholders<EnglishOf<Key>> & string]: string | number }]

export type Translate = <Key extends MessageKey>(key: Key, ...values: ValuesFor<Key>) => string

/** A translator that also says which language it speaks, for lists and dates. */
export interface Voice {
  readonly language: Language
  readonly t: Translate
}

const COLUMNS: Record<Language, keyof Message> = { en: 'en', 'pt-BR': 'pt', id: 'id' }
const compiled = new Map<string, IntlMessageFormat>()

/** For a key and values that crossed from another process, where their types cannot follow. */
export function translate(language: Language, key: MessageKey, values?: Values): string {
  const dot = key.indexOf('.')
  const section = catalogue[key.slice(0, dot)]
  const text = section?.[key.slice(dot + 1)]?.[COLUMNS[language]] ?? key
  if (!text.includes('{')) return text
  const format =
    compiled.get(language + key) ?? new IntlMessageFormat(text, language, {}, { ignoreTag: true })
  compiled.set(language + key, format)
  return String(format.format(values))
}

export function voiceOf(language: Language): Voice {
  return { language, t: (key, ...[values]) => translate(language, key, values) }
}
