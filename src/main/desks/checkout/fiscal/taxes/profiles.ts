import {
  KNOWN_RATES,
  suits,
  type ReformRates,
  type TaxProfile,
  type TaxTerms
} from '../../../../../shared/checkout/fiscal/profile.ts'
import type { Regime } from '../../../../../shared/checkout/fiscal/setup.ts'
import type { PlainDate } from '../../../../../shared/dates.ts'
import { distinct } from '../../../../../shared/distinct.ts'
import type { Store } from '../../../../store/store.ts'

export function allProfiles(store: Store): TaxProfile[] {
  return store
    .all<Record<keyof TaxProfile, string>>(
      'SELECT name, from_day AS "from", terms FROM tax_profiles ORDER BY name, from_day'
    )
    .map((row) => ({ ...row, terms: JSON.parse(row.terms) as TaxTerms }))
}

export function termsOn(store: Store, name: string, day: PlainDate): TaxTerms | undefined {
  const row = store.get<{ terms: string }>(
    'SELECT terms FROM tax_profiles WHERE name = ? AND from_day <= ? ORDER BY from_day DESC',
    name,
    day
  )
  return row && (JSON.parse(row.terms) as TaxTerms)
}

/** The names and terms of those that hold on a day and suit the regime. */
export function usableProfiles(
  store: Store,
  regime: Regime,
  day: PlainDate
): [name: string, TaxTerms][] {
  return [...new Set(allProfiles(store).map(({ name }) => name))].flatMap((name) => {
    const terms = termsOn(store, name, day)
    return terms && suits(regime, terms) ? [[name, terms]] : []
  })
}

export function storeProfile(store: Store, { name, from, terms }: TaxProfile): void {
  store.run(
    'INSERT INTO tax_profiles VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET terms = excluded.terms',
    name,
    from,
    JSON.stringify(terms)
  )
}

/** The shop's own entry for a day takes the place of ours. */
export function reformRates(store: Store): ReformRates[] {
  const own = store.all<ReformRates>(
    'SELECT from_day AS "from", state, city, cbs FROM reform_rates'
  )
  return distinct([...own, ...KNOWN_RATES], ({ from }) => from).sort((a, b) =>
    a.from.localeCompare(b.from)
  )
}
