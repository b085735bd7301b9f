import type { Account } from '../../../../shared/bank/account.ts'
import { bankOfCode } from '../../../../shared/bank/bank-names.ts'
import { boxesOf } from '../../../../shared/bank/typed-account.ts'
import { numberText } from '../../../../shared/bank/wording.ts'
import type { Export } from '../../../files/exports/export.ts'
import { recordExport, yes, type Cells } from '../../../files/exports/records.ts'
import { selectAccounts } from '../accounts.ts'

function accountCells(account: Account): Cells<'accounts'> {
  const { kind } = account
  const boxes = boxesOf(kind, account.number)
  return {
    holder: account.holder,
    document: account.document ?? '',
    bank: boxes.bank,
    branch: boxes.branch,
    account: kind === 'pix-key' ? numberText(account) : boxes.account,
    purpose: account.purpose,
    typed_twice: yes(account.wasTypedTwice),
    archived: yes(account.isArchived),
    kind,
    account_type: account.type ?? '',
    ispb: bankOfCode(kind, boxes.bank)?.ispb ?? '',
    flag: account.flag ?? ''
  }
}

export const accountsExport: Export = recordExport('accounts', (store, ...query) =>
  selectAccounts(store, ...query).map(accountCells)
)
