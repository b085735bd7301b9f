import type { CountryCode } from '../../shared/country.ts'
import { setEarlyCountry, settingsOf } from '../office/settings/settings.ts'
import { openDatabase } from '../store/open.ts'
import { Store } from '../store/store.ts'
import { SETTINGS_RULES } from './desks.ts'
import { MIGRATIONS } from './migrations/all.ts'

export function openStore(file: string, passphrase = ''): Store {
  return openDatabase(file, passphrase, MIGRATIONS)
}

/** Gives the country that the data has, which is the one asked for if it had none. */
export function adoptCountry(store: Store, country: CountryCode): CountryCode {
  const hasPrices = SETTINGS_RULES.some((rules) => rules.hasPrices(store))
  if (!hasPrices) setEarlyCountry(store, country)
  return settingsOf(store).country
}
