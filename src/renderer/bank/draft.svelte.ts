export interface AccountDraft {
  document: string
  holder: string
  bank: string
  branch: string
  account: string
  accountAgain: string
}

export const BLANK: Readonly<AccountDraft> = {
  document: '',
  holder: '',
  bank: '',
  branch: '',
  account: '',
  accountAgain: ''
}

/** Held here rather than in the form, so that it outlasts a visit to another desk. */
export const draft: AccountDraft = $state({ ...BLANK })
