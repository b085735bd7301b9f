import type { CountryCode } from '../../../shared/country.ts'
import { systemLanguage } from '../../../shared/language.ts'
import { defaultSettings, type Settings } from '../../../shared/office/settings.ts'
import type { Store } from '../../store/store.ts'

/** One scan asks for them several times. */
const parsed = new WeakMap<Store, { readonly text: string; readonly settings: Settings }>()

/** A setting newer than the data takes its default. */
function parse(text: string): Settings {
  const stored = JSON.parse(text) as Pick<Settings, 'country'> & Partial<Settings>
  return { ...defaultSettings(stored.country, stored.language ?? systemLanguage()), ...stored }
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

/** Each station's own. A new lane starts with the first lane's, and the rest are the whole shop's. */
const OWN: readonly string[] = [
  'language',
  'desks',
  'sounds',
  'display',
  'backupsKept',
  'printsEverySale'
]

/** A row for each, so that two managers can each change one. A new lane has no second screen until it is given one. */
export function shareSettings(store: Store, settings: Partial<Settings>): void {
  for (const [name, value] of Object.entries(settings)) {
    if (name === 'display') continue
    const ifThere = OWN.includes(name) ? 'NOTHING' : 'UPDATE SET value = excluded.value'
    store.run(
      `INSERT INTO shop_settings VALUES (?, ?) ON CONFLICT DO ${ifThere}`,
      name,
      JSON.stringify(value)
    )
  }
}

export function saveSettings(store: Store, settings: Settings): void {
  store.run('UPDATE station SET settings = ?', JSON.stringify(settings))
  shareSettings(store, settings)
}

/** A lane is set up once its shop has a name. Until then it has only the shop's country. */
export function takeShopSettings(store: Store): void {
  const rows = store.all<{ name: string; value: string }>('SELECT name, value FROM shop_settings')
  const { settings } = store.one<{ settings: string | null }>('SELECT settings FROM station')
  const own = JSON.parse(settings ?? '{}') as object
  const taken = rows.filter(({ name }) => !(OWN.includes(name) && name in own))
  const all: Partial<Settings> = {
    ...own,
    ...Object.fromEntries(taken.map(({ name, value }) => [name, JSON.parse(value)]))
  }
  if (all.country) store.run('UPDATE station SET country = ?', all.country)
  if (all.country && all.businessName)
    store.run('UPDATE station SET settings = ?', JSON.stringify(all))
}
