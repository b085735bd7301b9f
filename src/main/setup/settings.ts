import type { CountryCode } from '../../shared/country.ts'
import { systemLanguage } from '../../shared/language.ts'
import { defaultSettings, type Settings } from '../../shared/office/settings.ts'
import type { Store } from '../store/store.ts'

/** Nothing until the station has been set up. A setting newer than the data takes its default. */
export function storedSettings(store: Store): Settings | undefined {
  const { settings } = store.one<{ settings: string | null }>('SELECT settings FROM station')
  if (settings === null) return undefined
  const stored = JSON.parse(settings) as Settings
  return { ...defaultSettings(stored.country, stored.language), ...stored }
}

export function settingsOf(store: Store): Settings {
  return storedSettings(store) ?? defaultSettings(earlyCountry(store) ?? 'BR', systemLanguage())
}

function earlyCountry(store: Store): CountryCode | null {
  return store.one<{ country: CountryCode | null }>('SELECT country FROM station').country
}

/** Gives the country that the data has, which is the one asked for if it had none. Prices on file are in one. */
export function settleCountry(store: Store, country: CountryCode): CountryCode {
  const hasOne = storedSettings(store) ?? earlyCountry(store) ?? store.get('SELECT 1 FROM products')
  if (!hasOne) store.run('UPDATE station SET country = ?', country)
  return settingsOf(store).country
}

export function saveSettings(store: Store, settings: Settings): void {
  store.run('UPDATE station SET settings = ?', JSON.stringify(settings))
}
