import { brBank, gtin, schemes } from '../../core/index.ts'
import type { PatientIdKind, TaxIdKind } from '../../shared/id-kinds.ts'
import type { Language } from '../../shared/language.ts'
import { defaultSettings } from '../../shared/settings.ts'
import { insertAccount } from '../bank/accounts.ts'
import { insertProduct } from '../checkout/products.ts'
import { insertPatient } from '../clinic/patients.ts'
import { saveSettings, storedSettings } from '../setup/settings.ts'
import type { Store } from '../store/store.ts'
import { LABEL_LAYOUT, PACKAGED, WEIGHED } from './catalogue.ts'
import { numberFor, valueOf } from './numbers.ts'
import { HOLDERS, PATIENTS } from './people.ts'

function stockShelves(store: Store): void {
  for (const [body, name, price] of PACKAGED) {
    insertProduct(store, { name, price, unit: 'each', plu: null }, [valueOf(gtin.complete(body))])
  }
  for (const [plu, name, price] of WEIGHED)
    insertProduct(store, { name, price, unit: 'kg', plu }, [])
}

function registerPeople(store: Store): void {
  for (const [name, birthDate, phone, kind] of PATIENTS) {
    const value = numberFor<PatientIdKind>(name, schemes[kind])
    insertPatient(store, { name, birthDate, phone, ids: [{ kind, value }] })
  }
  for (const [holder, kind, bank] of HOLDERS) {
    const document = numberFor<TaxIdKind>(holder, schemes[kind], kind === 'cnpj' ? 'numeric' : 'SP')
    insertAccount(store, {
      holder,
      document,
      number: numberFor(holder, brBank, bank),
      verified: true
    })
  }
}

/** Fills the demo's database the first time that it is opened. */
export function stockDemo(store: Store, language: Language): void {
  if (storedSettings(store)) return
  store.transaction(() => {
    saveSettings(store, {
      ...defaultSettings('BR', language),
      businessName: 'Mercado Boa Praça',
      labelLayouts: [LABEL_LAYOUT]
    })
    stockShelves(store)
    registerPeople(store)
  })
}
