import type { Section } from '../../messages/section.ts'

export const refusal = {
  accountOnFile: {
    en: 'This account is already on file for {name}.',
    pt: 'Esta conta já está cadastrada para {name}.',
    id: 'Rekening ini sudah terdaftar atas nama {name}.'
  },
  noDirectDebit: {
    en: 'This type of Caixa account takes no direct debit. Ask for a current account.',
    pt: 'Este tipo de conta da Caixa não aceita débito automático. Peça uma conta corrente.',
    id: 'Jenis rekening Caixa ini tidak menerima debit langsung. Minta rekening giro.'
  },
  accountArchived: {
    en: 'This account is on file for {name}, but archived. Restore it under Accounts.',
    pt: 'Esta conta já existe para {name}, mas está arquivada. Restaure-a em Contas.',
    id: 'Rekening ini sudah ada atas nama {name}, tetapi diarsipkan. Pulihkan di Rekening.'
  },
  'doubtful-document': {
    en: 'With its zeros back this is both a CPF and a CNPJ. Write it in full.',
    pt: 'Com os zeros de volta, isto é CPF e CNPJ ao mesmo tempo. Escreva por inteiro.',
    id: 'Dengan nolnya dikembalikan, ini sah sebagai CPF maupun CNPJ. Tulis secara lengkap.'
  }
} as const satisfies Section
