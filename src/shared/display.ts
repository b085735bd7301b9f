import type { CountryCode } from './country.ts'
import type { DeskName } from './desks.ts'
import type { Language } from './language.ts'

/** All that a second screen is given. It faces the public, and can make no call. */
export interface DisplayView {
  readonly desk: DeskName
  readonly language: Language
  readonly country: CountryCode
  readonly businessName: string
  /** Whatever that desk's display shows. */
  readonly content: unknown
}

export const DISPLAY_PAGE = 'display.html'
export const DISPLAY_SOCKET_PATH = '/display'
