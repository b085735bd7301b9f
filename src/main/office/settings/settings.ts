import type { CountryCode } from '../../../shared/country.ts'
import { systemLanguage } from '../../../shared/language.ts'
import { defaultSettings, type Settings } from '../../../shared/office/settings.ts'
import type { Store } from '../../store/store.ts'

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
