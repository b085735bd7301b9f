import type { CountryCode } from '../../../shared/country.ts'
import { systemLanguage } from '../../../shared/language.ts'
import { defaultSettings, type Settings } from '../../../shared/office/settings.ts'
import type { Store } from '../../store/store.ts'

/** One scan asks for them several times. */
const parsed = new WeakMap<Store, { readonly text: string; readonly settings: Settings }>()

/** A setting newer than the data takes its default. */
function parse(text: string): Settings {
  const stored = JSON.parse(text) as Settings
  return { ...defaultSettings(stored.country, stored.language), ...stored }
}

/** Nothing until the station has been set up. */
export function storedSettings(store: Store): Settings | undefined {
  const { settings } = store.one<{ settings: string | null }>('SELECT settings FROM station')
  if (settings === null) return undefined
  if (parsed.get(store)?.text !== settings)
    parsed.set(store, { text: settings, settings: parse(settings) })
  return parsed.get(store)?.settings
}

export function settingsOf(store: Store): Settings {
  return storedSettings(store) ?? defaultSettings(earlyCountry(store) ?? 'BR', systemLanguage())
}

/** A command can give the data a country before the station is set up. */
function earlyCountry(store: Store): CountryCode | null {
  return store.one<{ country: CountryCode | null }>('SELECT country FROM station').country
}

export function setEarlyCountry(store: Store, country: CountryCode): void {
  store.run('UPDATE station SET country = ? WHERE country IS NULL AND settings IS NULL', country)
}

export function saveSettings(store: Store, settings: Settings): void {
  store.run('UPDATE station SET settings = ?', JSON.stringify(settings))
}
