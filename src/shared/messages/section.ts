/**
 * A message in ICU syntax, in every language. The Portuguese and Indonesian are machine-translated.
 * Leaving a language out is a type error, and the build checks types.
 */
export interface Message {
  readonly en: string
  readonly pt: string
  readonly id: string
}

export type Section = Readonly<Record<string, Message>>

/** A message's key is `section.entry`. */
export type Sections = Readonly<Record<string, Section>>
