import { systemLanguage } from '../../shared/language.ts'
import { defaultSettings, type Settings } from '../../shared/settings.ts'
import type { Store } from '../store/store.ts'

/** Nothing until the station has been set up. A setting newer than the data takes its default. */
export function storedSettings(store: Store): Settings | undefined {
  const { settings } = store.one<{ settings: string | null }>('SELECT settings FROM station')
  if (settings === null) return undefined
  const stored = JSON.parse(settings) as Settings
  return { ...defaultSettings(stored.country, stored.language), ...stored }
}

export function settingsOf(store: Store): Settings {
  return storedSettings(store) ?? defaultSettings('BR', systemLanguage())
}

export function saveSettings(store: Store, settings: Settings): void {
  store.run('UPDATE station SET settings = ?', JSON.stringify(settings))
}
