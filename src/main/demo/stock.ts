import { brBank, gtin, schemes } from '../../core/index.ts'
import { usualBranchOf } from '../../shared/bank/bank-list.ts'
import { boxesOf } from '../../shared/bank/typed-account.ts'
import { ID_SCHEMES, type IdKind } from '../../shared/clinic/ids.ts'
import { REASONS } from '../../shared/clinic/patient.ts'
import type { TaxIdKind } from '../../shared/id-kinds.ts'
import type { Language } from '../../shared/language.ts'
import { defaultSettings } from '../../shared/office/settings.ts'
import { DEMO_PIN } from '../../shared/office/staff.ts'
import { insertAccount } from '../bank/accounts.ts'
import { checkedDetails } from '../bank/entry.ts'
import { insertProduct } from '../checkout/catalogue/products.ts'
import { insertShift, openShift } from '../checkout/shifts/shifts.ts'
import { insertPatient } from '../clinic/patients.ts'
import { insertVisit } from '../clinic/queue/visits.ts'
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

function registerPatients(store: Store): void {
  for (const [i, [name, birthDate, phone, kind]] of PATIENTS.entries()) {
    const kinds: IdKind[] = kind === 'cpf' && i % 2 === 0 ? [kind, 'cns'] : [kind]
    const ids = kinds.map((each) => ({
      kind: each,
      value: numberFor<IdKind>(name, ID_SCHEMES[each])
    }))
    const id = insertPatient(store, { name, birthDate, phone, ids })
    const reason = REASONS[i] ?? 'other'
    if (i < 4)
      insertVisit(store, id, { reason, priority: birthDate < '1960' ? 'priority' : 'normal' })
  }
}

function enterAccounts(store: Store): void {
  for (const [holder, kind, bank] of HOLDERS) {
    const document = numberFor<TaxIdKind>(holder, schemes[kind], kind === 'cnpj' ? 'numeric' : 'SP')
    const boxes = boxesOf('br-bank', numberFor(holder, brBank, bank))
    const details = checkedDetails({
      ...boxes,
      branch: usualBranchOf(bank) ?? boxes.branch,
      holder,
      document,
      type: 'current',
      purpose: 'payment',
      isVouched: false
    })
    insertAccount(store, { ...details, wasTypedTwice: details.unchecked.length > 0 })
  }
}

function stockDemo(store: Store, language: Language): void {
  saveSettings(store, {
    ...defaultSettings('BR', language),
    businessName: 'Mercado Boa Praça',
    address: 'Rua das Flores, 120 · São Paulo',
    receiptFooter: 'Obrigado e volte sempre!',
    taxNumber: numberFor('shop', schemes.cnpj, 'numeric'),
    tenders: ['debit', 'credit', 'meal-voucher', 'food-voucher', 'pix'],
    labelLayouts: [LABEL_LAYOUT],
    pixKey: 'demo@example.com',
    pixCity: 'São Paulo'
  })
  insertMember(store, { name: 'Marina', role: 'manager' }, DEMO_PIN)
  const clerkId = insertMember(store, { name: 'Tiago', role: 'clerk' }, DEMO_PIN)
  stockShelves(store)
  registerPatients(store)
  enterAccounts(store)
  tradeForAWhile(store, clerkId)
}

/** Fills the demo's database the first time, and every time signs a manager in with a shift open. */
export function openDemo(
  { store, session }: Pick<Counter, 'store' | 'session'>,
  language: Language
): void {
  store.transaction(() => {
    if (!storedSettings(store)) stockDemo(store, language)
    const manager = found(
      allStaff(store).find(({ role, isArchived }) => role === 'manager' && !isArchived)
    )
    if (!openShift(store)) insertShift(store, manager.id, DEMO_FLOAT)
    session.signIn(manager.id)
  })
}
