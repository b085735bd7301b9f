import { setImmediate as nextTurn } from 'node:timers/promises'
import type { taxCalls } from '../../../../../shared/checkout/calls/fiscal.ts'
import { suits, type TaxTerms } from '../../../../../shared/checkout/fiscal/profile.ts'
import { REGIMES } from '../../../../../shared/checkout/fiscal/setup.ts'
import type { ParsedInputOf } from '../../../../../shared/contract/calls.ts'
import { formatDate, today } from '../../../../../shared/dates.ts'
import { deedOf, said } from '../../../../../shared/deed.ts'
import { formatRate } from '../../../../../shared/money.ts'
import { found, refused } from '../../../../base/refused.ts'
import type { Context, Handlers } from '../../../../office/context.ts'
import { audit } from '../../../../office/staff/audit.ts'
import { requireIssuer } from '../setup/setup.ts'
import { allProfiles, reformRates, storeProfile, termsOn } from './profiles.ts'
import { unreadyItems } from './readiness.ts'

const ROWS_AT_ONCE = 200

function termsLine(terms: TaxTerms | null | undefined): string {
  return Object.entries(terms ?? {})
    .flatMap(([name, value]: [string, unknown]) =>
      value
        ? [`${name} ${typeof value === 'number' ? formatRate(value, 'BR') : (value as string)}`]
        : []
    )
    .join(', ')
}

function saveProfile(
  context: Context,
  { name, from, terms }: ParsedInputOf<'fiscal.saveProfile'>
): true {
  const { store } = context
  const before = allProfiles(store).find((each) => each.name === name && each.from === from)
  if (
    terms &&
    !suits(requireIssuer(store).regime, terms) &&
    !REGIMES.some((regime) => from > today() && suits(regime, terms))
  )
    throw refused('profileUnsuited')
  if (terms) storeProfile(store, { name, from, terms })
  else store.run('DELETE FROM tax_profiles WHERE name = ? AND from_day = ?', name, from)
  const isLost = !termsOn(store, name, today()) && before !== undefined && from <= today()
  if (
    isLost &&
    store.get('SELECT 1 FROM products WHERE tax_profile = ? AND archived_at IS NULL', name)
  )
    throw refused('profileInUse')
  audit(
    context,
    'fiscalSetUp',
    deedOf(name, [formatDate(from), termsLine(before?.terms), termsLine(terms)])
  )
  return true
}

async function assignProfile(
  context: Context,
  { name, category }: ParsedInputOf<'fiscal.assignProfile'>
): Promise<number> {
  const { store } = context
  found(allProfiles(store).find((each) => each.name === name))
  const wanted = category
    ? 'category = :category'
    : ":category = '' AND tax_profile NOT IN (SELECT name FROM tax_profiles)"
  const sql = `UPDATE products SET tax_profile = :name WHERE row > :after AND row <= :after + ${ROWS_AT_ONCE} AND tax_profile != :name AND ${wanted}`
  const { last } = store.one<{ last: number }>('SELECT max(row) AS last FROM products')
  let changed = 0
  for (let after = 0; after < last; after += ROWS_AT_ONCE) {
    await nextTurn()
    changed += store.repeatable(() => store.run(sql, { name, category, after }))
  }
  store.transaction(() =>
    audit(context, 'fiscalSetUp', deedOf(category, [name, '', String(changed)]))
  )
  return changed
}

export const taxHandlers: Handlers<typeof taxCalls> = {
  'fiscal.profiles': ({ store }) => allProfiles(store),
  'fiscal.saveProfile': saveProfile,
  'fiscal.rates': ({ store }) => reformRates(store),
  'fiscal.saveRates': (context, { from, state, city, cbs }) => {
    const sql =
      'INSERT INTO reform_rates VALUES (:from, :state, :city, :cbs) ON CONFLICT DO UPDATE SET state = :state, city = :city, cbs = :cbs'
    context.store.run(sql, { from, state, city, cbs })
    const rates = [state, city, cbs].map((rate) => (rate === null ? '—' : formatRate(rate, 'BR')))
    audit(
      context,
      'fiscalSetUp',
      deedOf(said('tax.rates'), [formatDate(from), '', rates.join(' / ')])
    )
    return true
  },
  'fiscal.unready': ({ store }, { query }) => unreadyItems(store, query),
  'fiscal.assignProfile': assignProfile
}
