import { brBank, gtin, schemes } from '../../core/index.ts'
import type { PatientIdKind, TaxIdKind } from '../../shared/id-kinds.ts'
import type { Language } from '../../shared/language.ts'
import { defaultSettings } from '../../shared/settings.ts'
import { DEMO_PIN } from '../../shared/staff.ts'
import { insertAccount } from '../bank/accounts.ts'
import { insertProduct } from '../checkout/catalogue/products.ts'
import { insertShift, openShift } from '../checkout/shifts/shifts.ts'
import { insertPatient } from '../clinic/patients.ts'
import type { Counter } from '../counter.ts'
import { found } from '../refused.ts'
import { saveSettings, storedSettings } from '../setup/settings.ts'
import { allStaff, insertMember } from '../staff/members.ts'
import type { Store } from '../store/store.ts'
import { LABEL_LAYOUT, PACKAGED, WEIGHED } from './catalogue.ts'
import { numberFor, valueOf } from './numbers.ts'
import { HOLDERS, PATIENTS } from './people.ts'
import { DEMO_FLOAT, tradeForAWhile } from './trade.ts'

function stockShelves(store: Store): void {
  for (const [body, name, price] of PACKAGED) {
    const barcodes = [valueOf(gtin.complete(body))]
    insertProduct(store, { name, price, unit: 'each', plu: null, barcodes, taxRate: 1800 }, 120)
  }
  for (const [plu, name, price] of WEIGHED) {
    insertProduct(store, { name, price, unit: 'kg', plu, barcodes: [], taxRate: 700 }, 40_000)
  }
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

function stockDemo(store: Store, language: Language): void {
  saveSettings(store, {
    ...defaultSettings('BR', language),
    businessName: 'Mercado Boa Praça',
    address: 'Rua das Flores, 120 · São Paulo',
    receiptFooter: 'Obrigado e volte sempre!',
    labelLayouts: [LABEL_LAYOUT],
    pixKey: 'demo@example.com',
    pixCity: 'São Paulo'
  })
  insertMember(store, { name: 'Marina', role: 'manager' }, DEMO_PIN)
  const clerkId = insertMember(store, { name: 'Tiago', role: 'clerk' }, DEMO_PIN)
  stockShelves(store)
  registerPeople(store)
  tradeForAWhile(store, clerkId)
}

/** Fills the demo's database the first time, and every time signs a manager in with a shift open. */
export function openDemo({ store, session }: Counter, language: Language): void {
  store.transaction(() => {
    if (!storedSettings(store)) stockDemo(store, language)
    const manager = found(
      allStaff(store).find(({ role, isArchived }) => role === 'manager' && !isArchived)
    )
    if (!openShift(store)) insertShift(store, manager.id, DEMO_FLOAT)
    session.signIn(manager.id)
  })
}
