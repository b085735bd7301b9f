import { boleto, brBank, cpf, schemes } from '../../../core/index.ts'
import { usualBranchOf } from '../../../shared/bank/bank-list.ts'
import { boxesOf } from '../../../shared/bank/typed-account.ts'
import type { TaxIdKind } from '../../../shared/id-kinds.ts'
import { mistyped, numberFor } from '../../numbers/invented.ts'
import type { Store } from '../../store/store.ts'
import type { Demo } from '../desk.ts'
import { insertAccount } from './accounts.ts'
import { checkedDetails } from './entry.ts'

/** They are invented, and their numbers generated. */
const HOLDERS: readonly (readonly [name: string, scheme: 'cpf' | 'cnpj', bank: string])[] = [
  ['Hortifrúti Vale Verde Ltda.', 'cnpj', '001'],
  ['Raimundo Nonato Alves', 'cpf', '104'],
  ['Laticínios Serra Azul S.A.', 'cnpj', '341'],
  ['Luíza Bittencourt', 'cpf', '260'],
  ['Padaria Pão da Hora ME', 'cnpj', '237']
]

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

export const bankDemo: Demo = {
  fill: enterAccounts,
  scans: {
    newDocument: () => cpf.generate(),
    mistypedDocument: () => mistyped(cpf.generate(), cpf.isValid),
    boleto: () => boleto.generate({ variant: 'bank' })
  }
}
