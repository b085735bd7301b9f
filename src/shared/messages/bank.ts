import type { Section } from './section.ts'

export const bank = {
  newAccount: { en: 'New account', pt: 'Nova conta', id: 'Rekening baru' },
  accounts: { en: 'Accounts', pt: 'Contas', id: 'Rekening' },
  document: { en: 'CPF or CNPJ', pt: 'CPF ou CNPJ', id: 'CPF atau CNPJ' },
  holder: { en: 'Holder', pt: 'Titular', id: 'Pemilik rekening' },
  bank: { en: 'Bank', pt: 'Banco', id: 'Bank' },
  branch: { en: 'Branch', pt: 'Agência', id: 'Cabang' },
  account: { en: 'Account', pt: 'Conta', id: 'Rekening' },
  accountAgain: {
    en: 'Account, once more',
    pt: 'Conta, mais uma vez',
    id: 'Rekening, sekali lagi'
  },
  example: { en: 'Like {example}', pt: 'Como {example}', id: 'Seperti {example}' },
  save: { en: 'Save account', pt: 'Salvar conta', id: 'Simpan rekening' },
  saved: {
    en: 'The account of {name} is saved',
    pt: 'A conta de {name} foi salva',
    id: 'Rekening {name} tersimpan'
  },
  search: {
    en: 'Find by holder, CPF or CNPJ',
    pt: 'Buscar por titular, CPF ou CNPJ',
    id: 'Cari pemilik, CPF, atau CNPJ'
  },
  verified: { en: 'Checked', pt: 'Conferida', id: 'Terperiksa' },
  unverified: { en: 'Typed twice', pt: 'Digitada duas vezes', id: 'Diketik dua kali' },
  noAccounts: { en: 'No accounts yet', pt: 'Nenhuma conta ainda', id: 'Belum ada rekening' },
  noAccountsHint: {
    en: 'Enter the first one with the form.',
    pt: 'Cadastre a primeira no formulário.',
    id: 'Masukkan yang pertama lewat formulir.'
  }
} as const satisfies Section
